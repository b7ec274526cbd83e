package translab.lab.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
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
    Lab lab,
    List<Case> cases,
    Optional<Regression> regression,
    Optional<Ll1Rule> ll1,
    Sandbox sandbox,
    long seconds) {

  public static Exam read(Checkout checkout, Lab lab, Sandbox sandbox, long seconds)
      throws IOException, Refusal {
    List<Case> cases = lab.cases();
    int quarter = (cases.stream().mapToInt(Case::points).sum() + 3) / 4;
    Optional<Regression> regression = Optional.empty();
    if (lab.regression().isPresent()) {
      regression = Optional.of(Regression.read(checkout, lab, lab.regression().get(), quarter));
    }
    var ll1 =
        Optional.of(new Ll1Rule(lab.grammars(), quarter))
            .filter(rule -> lab.format() >= 3 && !lab.grammars().isEmpty());
    Exam exam = new Exam(lab, cases, regression, ll1, sandbox, seconds);
    if (Set.copyOf(exam.names()).size() < exam.names().size()) {
      throw new Refusal(
          lab.name()
              + " has a case named '"
              + (exam.names().indexOf(Regression.NAME) < cases.size()
                  ? Regression.NAME
                  : Ll1Rule.NAME)
              + "'; rename it");
    }
    return exam;
  }

  /** The cases, and then the other checks. */
  public List<String> names() {
    return notRun().stream().map(Trial::name).toList();
  }

  public Exam only(Predicate<String> wanted) {
    List<Case> chosen = cases.stream().filter(example -> wanted.test(example.name())).toList();
    var check = regression.filter(each -> wanted.test(Regression.NAME));
    return new Exam(
        lab, chosen, check, ll1.filter(each -> wanted.test(Ll1Rule.NAME)), sandbox, seconds);
  }

  public Exam withCases(List<Case> others) {
    return new Exam(lab, others, regression, ll1, sandbox, seconds);
  }

  /** For a translator that is not a changed copy of ours, and so has no earlier behaviour. */
  public Exam withoutRegression() {
    return new Exam(lab, cases, Optional.empty(), Optional.empty(), sandbox, seconds);
  }

  /** For the sources of another release, whose messages are rightly different. */
  public Exam withoutTranscripts() {
    return new Exam(
        lab, cases, regression.map(Regression::withoutTranscripts), ll1, sandbox, seconds);
  }

  public List<Trial> notRun() {
    List<Trial> trials = new ArrayList<>();
    ObjIntConsumer<String> add =
        (name, points) -> trials.add(Trial.failed(name, points, "not run", ""));
    cases.forEach(each -> add.accept(each.name(), each.points()));
    regression.ifPresent(each -> add.accept(Regression.NAME, each.points()));
    ll1.ifPresent(each -> add.accept(Ll1Rule.NAME, each.points()));
    return trials;
  }

  /**
   * Work that does nothing new can still reject programs and keep the old tests working. So from
   * format 2 on, those earn points only beside a valid program that works.
   */
  public List<Trial> earned(List<Trial> trials) {
    List<String> valid =
        cases.stream()
            .filter(each -> each.hasValidProgram() && each.points() > 0)
            .map(Case::name)
            .toList();
    if (lab.format() == 1
        || valid.isEmpty()
        || trials.stream().anyMatch(trial -> trial.passed() && valid.contains(trial.name()))) {
      return trials;
    }
    return trials.stream()
        .map(
            each ->
                each.points() > 0
                    ? Trial.failed(each.name(), each.possible(), Marks.NEEDS_A_VALID_PROGRAM, "")
                    : each)
        .toList();
  }
}
