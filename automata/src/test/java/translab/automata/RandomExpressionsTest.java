package translab.automata;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.RegExp;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import translab.automata.read.LexReader;
import translab.automata.scanner.Scanner;
import translab.automata.show.ScannerLesson;
import translab.support.source.SourceText;
import translab.support.text.Text;

/** Sets the automata against java.util.regex and dk.brics.automaton. */
class RandomExpressionsTest {
  private static final List<String> ATOMS =
      List.of("a", "b", "c", "a", "b", "[a-c]", "[^a]", "[b-d]", "()", "\\*");
  private static final List<String> OPERATORS = List.of("*", "*", "+", "?", "{2}", "{0,2}", "{1,}");

  private final Random random = new Random(31);

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String expression(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> pick(ATOMS);
      case 1 -> "(" + expression(depth - 1) + "|" + expression(depth - 1) + ")";
      case 2 -> "(" + expression(depth - 1) + ")" + pick(OPERATORS);
      default -> expression(depth - 1) + expression(depth - 1);
    };
  }

  private String text(int length) {
    return random
        .ints(length, 0, 8)
        .mapToObj(i -> "aaabbcd*".substring(i, i + 1))
        .collect(joining());
  }

  @Test
  void theMinimalDfaHasTheSizeAndTheLanguageThatOthersFind() {
    int accepted = 0;
    for (int i = 0; i < 500; i++) {
      String regex = expression(4);
      int size = new RegExp(regex, RegExp.NONE).toAutomaton(true).getLiveStates().size();
      assertThat(ScannerLesson.ofExpression(regex, null).verdict().get())
          .as(regex)
          .isEqualTo(Text.count(size, "state"));
      for (int j = 0; j < 12; j++) {
        String text = text(j / 2);
        boolean matches = text.matches(regex);
        assertThat(ScannerLesson.ofExpression(regex, text).isRejected())
            .as("%s on %s", regex, text)
            .isEqualTo(!matches);
        accepted += matches ? 1 : 0;
      }
    }
    assertThat(accepted).isGreaterThan(300);
  }

  @Test
  void theFirstTokenIsTheLongestMatchOfTheEarliestRule() {
    for (int i = 0; i < 500; i++) {
      List<String> rules = List.of(expression(2), expression(2), expression(2));
      String file =
          IntStream.range(0, 3)
              .mapToObj(it -> "T" + it + " " + rules.get(it) + "\n")
              .collect(joining());
      String text = text(6);
      Optional<String> expected = Optional.empty();
      for (int length = 1; length <= text.length(); length++) {
        String start = text.substring(0, length);
        expected =
            IntStream.range(0, 3)
                .filter(it -> start.matches(rules.get(it)))
                .mapToObj(it -> "T" + it + start)
                .findFirst()
                .or(Optional.of(expected)::get);
      }
      Scanner.Token first = LexReader.read(new SourceText("", file)).scan(text).get(0);
      assertThat(Optional.ofNullable(first.rule()).map(rule -> rule.name() + first.text()))
          .as("%s on %s", file, text)
          .isEqualTo(expected);
    }
  }
}
