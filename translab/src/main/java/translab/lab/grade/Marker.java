package translab.lab.grade;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import translab.lab.check.Attempt;
import translab.lab.check.Exam;
import translab.lab.check.Marks;
import translab.lab.check.Translator;
import translab.lab.check.Trial;
import translab.lab.format.Case;
import translab.lab.format.Sources;
import translab.lab.handin.Submission;
import translab.lab.handin.Unusable;
import translab.lab.solution.Stages;
import translab.lab.system.Inconclusive;
import translab.lab.system.OtherUser;
import translab.support.cli.Refusal;

/**
 * Marks submissions, each in scratch folders of its own. Only a student's sources or answer are
 * taken: the cases, the launchers and the build files are always the instructor's.
 */
public abstract sealed class Marker implements AutoCloseable
    permits SourcesMarker, OwnTranslatorMarker {

  final Exam exam;

  Marker(Exam exam) {
    this.exam = exam;
  }

  /** With a command, each submission is a translator of the student's own. */
  public static Marker of(Stages stages, Exam exam, Optional<String> command)
      throws IOException, Refusal {
    return command.isPresent()
        ? new OwnTranslatorMarker(exam.withoutRegression(), command.get())
        : new SourcesMarker(stages, exam);
  }

  public Exam exam() {
    return exam;
  }

  /**
   * Marks a submission, or says why it cannot.
   *
   * @throws IOException if this machine fails, which must stop the run
   */
  Outcome outcome(Submission submission) throws IOException {
    try {
      try {
        return Outcome.of(submission, mark(submission));
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    } catch (Unusable e) {
      return Outcome.withheld(submission, e.getMessage());
    } catch (Inconclusive e) {
      Optional<String> ours = exam.sandbox().problem();
      if (ours.isPresent()) {
        throw new IOException("this machine can no longer run submissions: " + ours.get(), e);
      }
      return Outcome.withheld(
          submission, "could not be run: " + e.getMessage() + "; grade it again with --jobs 1");
    }
  }

  Sources workIfFound(Submission submission) {
    try {
      return work(submission);
    } catch (Unusable e) {
      return Sources.NONE; // marking it will say what is wrong
    }
  }

  abstract Sources work(Submission submission) throws Unusable;

  abstract Marks mark(Submission submission) throws IOException, Unusable;

  /**
   * Another user's files outlive a case. So there the visible programs come first, or the secret
   * ones could be saved and then printed in the report of a visible one.
   */
  static List<Trial> run(Exam exam, Translator translator, Sources sources) throws IOException {
    if (!(exam.sandbox() instanceof OtherUser)) {
      return exam.earned(Attempt.begin(exam, translator, sources).finish(1, trial -> {}));
    }
    Exam visible = exam.only(name -> !Case.isHidden(name));
    Map<String, Trial> trials = new HashMap<>();
    Consumer<Trial> keep = trial -> trials.put(trial.name(), trial);
    Attempt.begin(
            visible.withCases(
                visible.cases().stream().map(each -> each.withVariants(List.of())).toList()),
            translator,
            sources)
        .finish(1, keep);
    Exam secret =
        exam.withoutRegression()
            .withCases(
                exam.cases().stream()
                    .filter(
                        each ->
                            Case.isHidden(each.name())
                                || (!each.variants().isEmpty() && trials.get(each.name()).passed()))
                    .toList());
    Attempt.begin(secret, translator, sources).finish(1, keep);
    return exam.earned(exam.names().stream().map(trials::get).toList());
  }

  @Override
  public void close() {}
}
