package translab.site.exercise;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import translab.automata.show.Construction;
import translab.pascaltvi.PascalTvi;
import translab.pascaltvi.generate.ActionTrace;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.tool.Settings;

/** A statement that pascal-tvi translates. It is dull unless it has "and", "or" and "not". */
final class BackpatchingQuestion {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");
  private static final String HEADING =
      "program p (input, output); var a: integer; b: integer; c: integer; d: integer; begin\n";

  /** The quadruples before this one belong to the program's heading. */
  private static final int FIRST = 5;

  private final Random random;

  private BackpatchingQuestion(Random random) {
    this.random = random;
  }

  static Optional<Question> make(Random random) {
    String statement = new BackpatchingQuestion(random).statement();
    if (!Stream.of("and", "or", "not").allMatch(statement::contains)) {
      return Optional.empty();
    }
    Construction work = new Construction("", "The work", "after", "action", "emits", "patches");
    Map<Integer, String> code = new TreeMap<>();
    for (ActionTrace.Step step :
        PascalTvi.actions(new SourceText("", HEADING + statement + "\nend."), Settings.NONE)) {
      List<ActionTrace.Change> changes =
          step.changes().stream()
              .filter(it -> it.number() >= FIRST && !it.quadruple().matches("(free|PROCEND).*"))
              .toList();
      if (!changes.isEmpty()) {
        String action = step.title().replaceFirst("push .* operator", "begin the right side");
        work.row(lastWords(step.token()), action, lines(changes, false), lines(changes, true));
        changes.forEach(change -> code.put(change.number(), line(change)));
      }
    }
    return Optional.of(
        new Question(
            List.of(
                "A one-pass compiler translates this Pascal statement. All its variables are integers.",
                new Question.Code(statement),
                "A comparison becomes two jumps: one if it holds, such as blt a, b, TARGET, and then goto TARGET. The others are bgt, beq and bne. An assignment a := b becomes move b, a. The operators and and or do not evaluate their right side when the left decides. A jump out of a statement goes to the quadruple after that statement, even if that is another jump.",
                "(a) Write the quadruples, numbered from 1, with _ for a target that is not yet known.",
                "(b) Say when each target is patched, and give the final code."),
            List.of(
                work,
                "The final code follows. A jump past its end leaves the statement.",
                new Question.Code(String.join("\n", code.values())))));
  }

  /** The token, with the few words before it on its line. */
  private static String lastWords(Span token) {
    String read = token.source().text().substring(0, token.end());
    List<String> words = List.of(read.substring(read.lastIndexOf('\n') + 1).strip().split(" ", -1));
    return String.join(" ", words.subList(Math.max(0, words.size() - 4), words.size()));
  }

  private static String lines(List<ActionTrace.Change> changes, boolean patches) {
    return changes.stream()
        .filter(it -> it.isPatch() == patches)
        .map(BackpatchingQuestion::line)
        .collect(joining("\n"));
  }

  /** With names in place of addresses, and numbered from 1. */
  private static String line(ActionTrace.Change change) {
    String named =
        Pattern.compile("_(\\d)")
            .matcher(change.quadruple())
            .replaceAll(it -> NAMES.get(Integer.parseInt(it.group(1))));
    return Pattern.compile("\\d+")
        .matcher(change.number() + ": " + named)
        .replaceAll(it -> "" + (Integer.parseInt(it.group()) - FIRST + 1));
  }

  private String statement() {
    String choice = "if %s then %s else %s";
    return random.nextBoolean()
        ? "while "
            + condition(3)
            + " do\n  "
            + choice.formatted(pair("<", ">", "=", "<>"), pair(":="), pair(":="))
        : choice
            .replace(" then", "\nthen")
            .replace(" else", "\nelse")
            .formatted(condition(3), pair(":="), "while " + pair("<", ">") + " do " + pair(":="));
  }

  private String condition(int comparisons) {
    if (comparisons == 1) {
      return (random.nextInt(3) == 0 ? "not (" : "(") + pair("<", ">", "=", "<>") + ")";
    }
    int left = 1 + random.nextInt(comparisons - 1);
    String joined =
        condition(left) + (random.nextBoolean() ? " and " : " or ") + condition(comparisons - left);
    return comparisons == 2 ? (random.nextInt(4) == 0 ? "not (" : "(") + joined + ")" : joined;
  }

  private String pair(String... operators) {
    int first = random.nextInt(4);
    return NAMES.get(first)
        + " "
        + operators[random.nextInt(operators.length)]
        + " "
        + NAMES.get((first + 1 + random.nextInt(3)) % 4);
  }
}
