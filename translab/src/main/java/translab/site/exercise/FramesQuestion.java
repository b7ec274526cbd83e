package translab.site.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import translab.automata.show.Construction;
import translab.pascalminus.PascalMinus;
import translab.support.debug.CallStack;
import translab.support.debug.Session;
import translab.support.debug.Value;
import translab.support.machine.Console;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.source.SourceText;
import translab.support.text.Text;
import translab.support.tool.Job;
import translab.support.tool.Settings;

/**
 * Nested procedures, which the Pascal- machine runs. It is dull unless several static links differ
 * from the dynamic links, and the variable that is written exists more than once.
 */
final class FramesQuestion {
  private static final String NAMES = "PQRS";
  private static final String PARAMETERS = "abcd";
  private static final int PROGRAM = -1;
  private static final int MOST_ATTEMPTS = 5_000;

  private final Random random;

  /** For each procedure, in the order of the text. */
  private final int[] parents = new int[NAMES.length()];

  private final int[] written = new int[NAMES.length()];

  private FramesQuestion(Random random) {
    this.random = random;
    parents[0] = PROGRAM;
    for (int i = 1; i < parents.length; i++) {
      parents[i] = pick(chain(i - 1));
    }
  }

  /** The number of links to follow is chosen first, because instances with two are rare. */
  static Optional<Question> make(Random random) {
    int links = 1 + random.nextInt(2);
    return Stream.generate(() -> new FramesQuestion(random).question(links))
        .limit(MOST_ATTEMPTS)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private int pick(List<Integer> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A block, and those around it. */
  private List<Integer> chain(int block) {
    return IntStream.iterate(
            block, it -> it >= PROGRAM, it -> it == PROGRAM ? PROGRAM - 1 : parents[it])
        .boxed()
        .toList();
  }

  /**
   * A block can call its own procedures, and those that were declared before it in a block around
   * it.
   */
  private String callee(int block) {
    List<Integer> visible =
        IntStream.range(0, parents.length)
            .filter(
                it -> parents[it] == block || (it <= block && chain(block).contains(parents[it])))
            .boxed()
            .toList();
    return "" + NAMES.charAt(pick(visible));
  }

  private String declarations(int block, String indent) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parents.length; i++) {
      if (parents[i] == block) {
        char own = PARAMETERS.charAt(i);
        written[i] = pick(chain(i).subList(0, chain(i).size() - 1));
        text.append("%sprocedure %s(%s: integer);\n".formatted(indent, NAMES.charAt(i), own));
        text.append(declarations(i, indent + "  "));
        text.append(
            "%sbegin if %s > 0 then %s(%2$s - 1) else write(%s) end;\n"
                .formatted(indent, own, callee(i), PARAMETERS.charAt(written[i])));
      }
    }
    return text.toString();
  }

  private Optional<Question> question(int links) {
    String text =
        "program Links;\n"
            + declarations(PROGRAM, "  ")
            + "begin "
            + callee(PROGRAM)
            + "("
            + (5 + random.nextInt(3))
            + ") end.\n";
    if (IntStream.range(0, written.length)
        .noneMatch(it -> chain(it).indexOf(written[it]) == links)) {
      return Optional.empty();
    }
    SourceText source = new SourceText("links.pas", text);
    var output = new ByteArrayOutputStream();
    Program program =
        new Job(source, Settings.NONE).runOn(new PascalMinus()).program().orElseThrow();
    Session session = new Session(program, source, () -> Console.END, output);
    while (output.size() == 0) {
      session.proceed(1);
    }
    CallStack stack = session.callStack();
    List<Machine.Frame> frames = new ArrayList<>(stack.frames());
    Collections.reverse(frames);
    List<String> names = frames.stream().map(stack::name).toList();
    int last = NAMES.indexOf(names.get(names.size() - 1));
    String owner = "" + NAMES.charAt(written[last]);
    long differing = frames.stream().filter(it -> it.staticLink() != it.dynamicLink()).count();
    if (differing < 2
        || chain(last).indexOf(written[last]) != links
        || Collections.frequency(names, owner) < 2
        || Set.copyOf(names).size() < 4) {
      return Optional.empty();
    }
    return Optional.of(
        new Question(
            List.of(
                "This Pascal program calls write once.",
                new Question.Code(text),
                "(a) Draw the stack of frames at that moment. Number the frames from 0, for the program. Give each its procedure, the value of its parameter, its dynamic link and its static link.",
                "(b) How many static links are followed to find the variable that is written, and what is its value?"),
            List.of(
                "A dynamic link leads to the caller. A static link leads to a frame of the block in which the procedure is declared: the first such frame on the caller's own static chain.",
                table(frames, stack),
                "%s is a parameter of %s, so the last call follows %s. It writes %s."
                    .formatted(
                        PARAMETERS.charAt(written[last]),
                        owner,
                        Text.count(links, "static link"),
                        output.toString(UTF_8).strip()))));
  }

  private static Construction table(List<Machine.Frame> frames, CallStack stack) {
    Construction table =
        new Construction(
            "", "The frames", "frame", "block", "parameter", "dynamic link", "static link");
    List<Integer> bases = frames.stream().map(Machine.Frame::base).toList();
    table.row("0", "Links", "", "", "");
    for (Machine.Frame frame : frames.subList(1, frames.size())) {
      Value parameter = stack.variables(frame).get(0);
      table.row(
          "" + bases.indexOf(frame.base()),
          stack.name(frame),
          parameter.name() + " = " + parameter.text(),
          "" + bases.indexOf(frame.dynamicLink()),
          "" + bases.indexOf(frame.staticLink()));
    }
    return table;
  }
}
