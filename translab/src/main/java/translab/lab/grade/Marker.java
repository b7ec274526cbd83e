package translab.lab.grade;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  abstract Marks mark(Submission submission) throws IOException, Unusable;

  /**
   * Another user's files outlive a case. So there the hidden cases come last, or their programs
   * could be saved and then printed in the report of a visible one.
   */
  static List<Trial> run(Exam exam, Translator translator, Sources sources) throws IOException {
    List<Exam> parts =
        exam.sandbox() instanceof OtherUser
            ? List.of(exam.only(name -> !Case.isHidden(name)), exam.only(Case::isHidden))
            : List.of(exam);
    List<Trial> trials = new ArrayList<>();
    for (Exam part : parts) {
      trials.addAll(Attempt.begin(part, translator, sources).finish(1, trial -> {}));
    }
    List<String> order = exam.names();
    trials.sort(Comparator.comparing(trial -> order.indexOf(trial.name())));
    return exam.earned(trials);
  }

  @Override
  public void close() {}
}
