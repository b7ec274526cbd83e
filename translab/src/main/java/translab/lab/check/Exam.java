package translab.lab.check;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import translab.lab.format.Case;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.system.Sandbox;
import translab.support.cli.Refusal;

/**
 * All that a lab asks of a translator, and the conditions under which it is tried.
 *
 * @param seconds the time limit for a case
 */
public record Exam(
    Lab lab, List<Case> cases, Optional<Regression> regression, Sandbox sandbox, long seconds) {

  public static Exam read(Checkout checkout, Lab lab, Sandbox sandbox, long seconds)
      throws IOException, Refusal {
    List<Case> cases = lab.cases();
    Optional<Regression> regression = Optional.empty();
    if (lab.regression().isPresent()) {
      regression = Optional.of(Regression.read(checkout, lab, lab.regression().get(), cases));
    }
    Exam exam = new Exam(lab, cases, regression, sandbox, seconds);
    if (Set.copyOf(exam.names()).size() < exam.names().size()) {
      throw new Refusal(lab.name() + " has a case named '" + Regression.NAME + "'; rename it");
    }
    return exam;
  }

  /** The cases, and then the regression check if there is one. */
  public List<String> names() {
    return notRun().stream().map(Trial::name).toList();
  }

  public Exam only(Predicate<String> wanted) {
    List<Case> chosen = cases.stream().filter(example -> wanted.test(example.name())).toList();
    var check = regression.filter(each -> wanted.test(Regression.NAME));
    return new Exam(lab, chosen, check, sandbox, seconds);
  }

  /** For a translator that is not a changed copy of ours, and so has no earlier behaviour. */
  public Exam withoutRegression() {
    return new Exam(lab, cases, Optional.empty(), sandbox, seconds);
  }

  /** For the sources of another release, whose messages are rightly different. */
  public Exam withoutTranscripts() {
    return new Exam(lab, cases, regression.map(Regression::withoutTranscripts), sandbox, seconds);
  }

  public List<Trial> notRun() {
    return Stream.concat(
            cases.stream().map(each -> Trial.failed(each.name(), each.points(), "not run")),
            regression.stream()
                .map(each -> Trial.failed(Regression.NAME, each.points(), "not run")))
        .toList();
  }

  /**
   * Work that does nothing new can still reject programs and keep the old tests working. So from
   * format 2 on, those earn points only beside a valid program that works.
   */
  public List<Trial> earned(List<Trial> trials) {
    List<String> valid =
        cases.stream().filter(each -> each.isValid() && each.points() > 0).map(Case::name).toList();
    if (lab.format() == 1
        || valid.isEmpty()
        || trials.stream().anyMatch(trial -> trial.passed() && valid.contains(trial.name()))) {
      return trials;
    }
    return trials.stream()
        .map(
            each ->
                each.points() > 0
                    ? Trial.failed(each.name(), each.possible(), Marks.NEEDS_A_VALID_PROGRAM)
                    : each)
        .toList();
  }
}
