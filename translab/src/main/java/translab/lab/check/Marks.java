package translab.lab.check;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import translab.lab.system.Quotation;

/**
 * How one submission did.
 *
 * @param problem why none of its cases could be run, or empty
 * @param remark what the instructor should know about the way it was marked, or empty
 * @param log the messages of the build
 */
public record Marks(List<Trial> trials, String problem, String remark, String log) {
  public static final String NEEDS_A_VALID_PROGRAM =
      "earns no points until one of the valid programs works";

  public int score() {
    return trials.stream().mapToInt(Trial::points).sum();
  }

  public int possible() {
    return trials.stream().mapToInt(Trial::possible).sum();
  }

  /** The problem, or else the first failure. Then the remark. */
  public String note() {
    Stream<String> failures =
        trials.stream()
            .filter(
                trial -> !trial.passed() && !trial.failure().get().equals(NEEDS_A_VALID_PROGRAM))
            .map(
                trial ->
                    trial.name()
                        + ": "
                        + trial.failure().get()
                        + (trial.rule().isEmpty() ? "" : " (" + trial.rule() + ")"));
    return joined(problem.isEmpty() ? failures.findFirst().orElse("") : problem, remark);
  }

  public String summary() {
    String more = joined(problem, remark);
    return score() + " of " + possible() + (more.isEmpty() ? "" : " (" + more + ")");
  }

  public Marks withRemark(String more) {
    return new Marks(trials, problem, joined(remark, more), log);
  }

  /** For the student: a failed hidden case is named with its rule, and not shown. */
  public Marks withoutSecrets() {
    return new Marks(trials.stream().map(Trial::withoutSecrets).toList(), problem, remark, log);
  }

  public String report(String name) {
    String results = problem.isEmpty() ? trials.stream().map(Trial::report).collect(joining()) : "";
    return Quotation.whole(log) + results + Quotation.printable(name) + ": " + summary() + "\n";
  }

  private static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining("; "));
  }
}
