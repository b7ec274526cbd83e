package translab.automata;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Rejected;
import translab.automata.grammar.Sets;
import translab.automata.parser.Action;
import translab.automata.parser.LlParser;
import translab.automata.parser.LlTable;
import translab.automata.parser.LrParser;
import translab.automata.parser.LrTable;
import translab.automata.parser.Method;
import translab.automata.read.BnfReader;
import translab.support.source.SourceText;

/** Sets the LR tables against GNU Bison, and the parsers against each other. */
class RandomGrammarsTest {
  private final Random random = new Random(31);

  @TempDir Path folder;

  /** Null if a rule never ends. */
  private Bnf grammar() {
    StringBuilder text =
        new StringBuilder(random.nextInt(3) == 0 ? "%left a\n%right b\n%left c\n" : "");
    for (char name : "SABC".toCharArray()) {
      for (int ways = 1 + random.nextInt(3); ways > 0; ways--) {
        text.append(name).append(" ->");
        random
            .ints(random.nextInt(4), 0, 9)
            .forEach(i -> text.append(' ').append("SABCabcde".charAt(i)));
        text.append('\n');
      }
    }
    try {
      Bnf grammar = BnfReader.read(new SourceText("", text.toString()), unused -> {});
      return new Sets(grammar).shortest("S").exists() ? grammar : null;
    } catch (Rejected endless) {
      return null;
    }
  }

  private List<Bnf> grammars(int count) {
    return Stream.generate(this::grammar).filter(Objects::nonNull).limit(count).toList();
  }

  @ParameterizedTest
  @CsvSource({"LALR, lalr", "LR1, canonical-lr"})
  void statesAndConflictsAreBisons(Method method, String type) throws Exception {
    assumeTrue(
        new ProcessBuilder("sh", "-c", "command -v bison").start().waitFor() == 0,
        "this needs bison");
    Set<Boolean> outcomes = new HashSet<>();
    for (Bnf grammar : grammars(60)) {
      LrTable table = new LrTable(method, grammar, new Sets(grammar));
      int shifts = 0;
      int reduces = 0;
      for (LrTable.Cell cell : table.conflicts()) {
        List<Action> actions = table.actions(cell.state(), cell.terminal());
        int shift = actions.get(0).kind() == Action.Kind.REDUCE ? 0 : 1;
        shifts += shift;
        reduces += actions.size() - shift - 1;
      }
      String report = bison(grammar, type);
      // Bison has one more state, after the end of the input.
      assertThat(List.of(table.states.size() + 1, shifts, reduces))
          .as(report)
          .containsExactly(
              (int) Pattern.compile("(?m)^State \\d+$").matcher(report).results().count(),
              sum(report, "shift/reduce"),
              sum(report, "reduce/reduce"));
      outcomes.add(table.conflicts().isEmpty());
    }
    assertThat(outcomes).hasSize(2);
  }

  private static int sum(String report, String kind) {
    return Pattern.compile("(\\d+) " + kind)
        .matcher(report)
        .results()
        .mapToInt(it -> Integer.parseInt(it.group(1)))
        .sum();
  }

  private String bison(Bnf grammar, String type) throws Exception {
    String rules =
        grammar.productions.stream()
            .skip(1)
            .map(it -> it.left() + ": " + String.join(" ", it.right()) + ";\n")
            .collect(joining());
    Files.writeString(
        folder.resolve("g.y"),
        "%define lr.type "
            + type
            + "\n%define lr.keep-unreachable-state true\n%token a b c d e\n"
            + (grammar.precedences.isEmpty() ? "" : "%left a\n%right b\n%left c\n")
            + "%%\n"
            + rules);
    ProcessBuilder bison =
        new ProcessBuilder("bison", "-Wnone", "-v", "g.y").directory(folder.toFile()).inheritIO();
    bison.environment().put("LC_ALL", "C");
    assertThat(bison.start().waitFor()).isZero();
    return Files.readString(folder.resolve("g.output"));
  }

  @Test
  void everyTableWithoutAConflictAcceptsTheSameInputs() {
    int accepted = 0;
    for (Bnf grammar : grammars(400)) {
      Sets sets = new Sets(grammar);
      LrTable strongest = new LrTable(Method.LR1, grammar, sets);
      if (!grammar.precedences.isEmpty() || !strongest.conflicts().isEmpty()) {
        continue;
      }
      List<LrTable> weaker =
          Stream.of(Method.LR0, Method.SLR, Method.LALR)
              .map(it -> new LrTable(it, grammar, sets))
              .filter(it -> it.conflicts().isEmpty())
              .toList();
      LlTable topDown = new LlTable(grammar, sets);
      for (int i = 0; i < 40 && grammar.terminals.size() > 1; i++) {
        List<String> input =
            random
                .ints(i % 5, 0, grammar.terminals.size() - 1)
                .mapToObj(grammar.terminals::get)
                .toList();
        boolean accepts = LrParser.parse(input, grammar, strongest).isAccepted;
        weaker.forEach(
            table ->
                assertThat(LrParser.parse(input, grammar, table).isAccepted).isEqualTo(accepts));
        if (topDown.conflicts().isEmpty()) {
          assertThat(LlParser.parse(input, grammar, topDown).isAccepted).isEqualTo(accepts);
        }
        accepted += accepts ? 1 : 0;
      }
    }
    assertThat(accepted).isGreaterThan(200);
  }
}
