package translab.support.machine;

/** A run-time error. A machine says what went wrong, and {@link FaultReport} adds where. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String help;

  public Fault(String message) {
    this(message, null);
  }

  public Fault(String message, String help) {
    super(message, null, false, false);
    this.help = help;
  }

  /** A next step, or null. */
  public String help() {
    return help;
  }
}
