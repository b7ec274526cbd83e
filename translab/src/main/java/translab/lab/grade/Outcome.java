package translab.lab.grade;

import java.util.Optional;
import translab.lab.check.Marks;
import translab.lab.handin.Submission;
import translab.lab.system.Quotation;

/**
 * A submission's marks, or why they are withheld.
 *
 * @param note for the instructor
 */
public record Outcome(Submission submission, Optional<Marks> marks, String note) {
  static Outcome of(Submission submission, Marks marks) {
    return new Outcome(submission, Optional.of(marks), marks.note());
  }

  static Outcome withheld(Submission submission, String note) {
    return new Outcome(submission, Optional.empty(), note);
  }

  public Outcome withNote(String more) {
    return new Outcome(submission, marks, note.isEmpty() ? more : note + "; " + more);
  }

  public String summary() {
    return Quotation.printable(submission.name())
        + ": "
        + marks.map(Marks::summary).orElse("not marked: " + note);
  }
}
