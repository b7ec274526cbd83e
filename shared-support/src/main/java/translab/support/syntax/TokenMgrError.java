package translab.support.syntax;

/** What JavaCC's code would throw if a grammar lacked its last, catch-all token. */
public final class TokenMgrError extends IllegalStateException {
  public static final int LEXICAL_ERROR = 0;
  public static final int INVALID_LEXICAL_STATE = 2;
  public static final int LOOP_DETECTED = 3;

  private static final long serialVersionUID = 1;

  /** The arguments are JavaCC's, and say nothing that helps. */
  public TokenMgrError(Object... ignored) {
    super("the scanner is stuck: end the grammar's tokens with <ILLEGAL: ~[]>");
  }
}
