package translab.lab.handin;

import translab.lab.system.Quotation;

/** A submission cannot be marked, so its mark is withheld. */
public final class Unusable extends Exception {
  private static final long serialVersionUID = 1;

  /**
   * Makes the note for the instructor.
   *
   * @param problem goes on from the words "The submission"
   * @param advice what to do about it
   */
  public Unusable(String problem, String advice) {
    super(Quotation.printable(problem) + "; " + advice);
  }

  static Unusable ambiguous(String first, String second) {
    return new Unusable(
        "has different copies of the work, " + first + " and " + second,
        "remove the one that is not to be marked");
  }
}
