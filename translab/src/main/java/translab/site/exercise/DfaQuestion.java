package translab.site.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import translab.automata.show.Construction;
import translab.automata.show.Lesson;
import translab.automata.show.ScannerLesson;

/**
 * It is dull unless the DFA has a loop and four to seven states, of which minimising merges some.
 */
final class DfaQuestion {
  private DfaQuestion() {}

  static Optional<Question> make(Random random) {
    String regex =
        Stream.generate(() -> factor(random)).limit(2 + random.nextInt(3)).collect(joining());
    Lesson lesson = ScannerLesson.ofExpression(regex, null);
    List<Construction> views = lesson.constructions();
    int subsets = views.get(1).nodes.size();
    int minimal = views.get(views.size() - 1).nodes.size();
    if (!regex.contains("|")
        || !regex.contains("*")
        || views.get(0).nodes.size() > 16
        || subsets > 7
        || minimal < 3
        || minimal == subsets
        || views.get(2).rows.size() < 2) {
      return Optional.empty();
    }
    List<Object> answer = new ArrayList<>(views);
    answer.add(
        "The minimal DFA has "
            + lesson.verdict().get()
            + ". An empty cell means that there is no edge.");
    return Optional.of(
        new Question(
            List.of(
                "Here is a regular expression.",
                new Question.Code(regex),
                "(a) Make an NFA for it by Thompson's construction.",
                "(b) Turn the NFA into a DFA by the subset construction. Give the set of each state.",
                "(c) Minimise the DFA, and show the groups after each round. A missing edge leads to a dead state, which does not accept. Leave that state out of the minimal DFA."),
            answer));
  }

  private static String factor(Random random) {
    String one = word(random);
    String other = word(random);
    String group =
        one.equals(other)
            ? (one.length() == 1 ? one : "(" + one + ")")
            : "(" + one + "|" + other + ")";
    return switch (random.nextInt(4)) {
      case 0 -> group + "*";
      case 1 -> group;
      default -> letter(random) + (random.nextInt(4) == 0 ? "*" : "");
    };
  }

  private static String word(Random random) {
    return letter(random) + (random.nextInt(3) == 0 ? letter(random) : "");
  }

  private static String letter(Random random) {
    return List.of("a", "b", "a", "b", "c").get(random.nextInt(5));
  }
}
