package translab.support.debug;

/** A debugger command that cannot be carried out. The debugger says why, and carries on. */
final class Objection extends Exception {
  private static final long serialVersionUID = 1;

  Objection(String message) {
    super(message);
  }
}
