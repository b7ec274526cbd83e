package translab.minic.syntax;

import java.util.OptionalInt;
import translab.support.syntax.Mistake;

/** Finds places among the tokens around a syntax error. */
final class Positions {
  private static final int LONGEST_LINE = 200;

  private Positions() {}

  /** The position of the last token on the line of the error: 0 or more. */
  static int endOfLine(Mistake mistake) {
    int at = 0;
    while (at < LONGEST_LINE
        && !mistake.text(at + 1).isEmpty()
        && mistake.span(at + 1).line() == mistake.span(0).line()) {
      at++;
    }
    return at;
  }

  /** The position of the innermost '(' that is still open before a position. */
  static OptionalInt openParenthesis(Mistake mistake, int position) {
    int closed = 0;
    for (int at = position - 1; !mistake.text(at).isEmpty(); at--) {
      if (mistake.at(at, ")")) {
        closed++;
      } else if (mistake.at(at, "(") && closed-- == 0) {
        return OptionalInt.of(at);
      }
    }
    return OptionalInt.empty();
  }

  /** The position of the word before the parentheses that close at a position. */
  static int beforeParentheses(Mistake mistake, int closing) {
    return openParenthesis(mistake, closing).orElse(closing) - 1;
  }

  /** How often a token comes from one position up to another, outside any inner parentheses. */
  static int count(Mistake mistake, String token, int from, int to) {
    int depth = 0;
    int count = 0;
    for (int at = from; at < to; at++) {
      count += depth == 0 && mistake.at(at, token) ? 1 : 0;
      depth += mistake.at(at, "(") ? 1 : mistake.at(at, ")") ? -1 : 0;
    }
    return count;
  }
}
