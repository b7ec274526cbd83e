package translab.support.cli;

/** A command cannot do what it was asked: the usage is wrong, or a file cannot be used. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}
