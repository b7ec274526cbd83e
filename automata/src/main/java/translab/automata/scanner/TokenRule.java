package translab.automata.scanner;

import translab.support.source.Span;

/**
 * One kind of token. A list of them is in order of priority.
 *
 * @param nextState the lexical state to go on in, or null to stay
 * @param hasAction whether JavaCC runs Java code after it, which may read more or change it
 */
public record TokenRule(
    String name, Regex regex, Use use, String nextState, boolean hasAction, Span span) {
  public enum Use {
    TOKEN,
    SKIP,
    /** The text becomes the start of the next token. */
    MORE
  }

  public static final String FIRST_STATE = "DEFAULT";

  /** A name is used once, and an expression may be too large to walk. */
  @Override
  public boolean equals(Object other) {
    return other instanceof TokenRule rule && name.equals(rule.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
