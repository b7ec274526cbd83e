package translab.support.syntax;

import java.util.BitSet;

/** What JavaCC's code throws at the first token that cannot continue the program. */
public final class ParseException extends Exception {
  private static final long serialVersionUID = 1;

  /** The last token that was accepted. */
  final transient Token previous;

  /** The kinds of token that could have come next. */
  final BitSet expected = new BitSet();

  final String[] tokenImages;

  public ParseException() {
    this(null, new int[0][], new String[0]);
  }

  public ParseException(Token previous, int[][] expectedSequences, String[] tokenImages) {
    super(null, null, false, false); // recovery throws thousands, and reads no stack trace
    this.previous = previous;
    this.tokenImages = tokenImages;
    for (int[] sequence : expectedSequences) {
      expected.set(sequence[0]);
    }
  }
}
