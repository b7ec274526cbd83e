package translab.prettyc.check;

import translab.prettyc.syntax.Kind;
import translab.prettyc.syntax.Tokens;

/**
 * Finds what C reads as two tokens, but another language may read as one: {@code <=>}, {@code ===},
 * {@code ->*} or {@code "text"_suffix}. A space between them would break that language.
 */
final class ForeignTokens {
  private ForeignTokens() {}

  /** Whether this token touches the one before it, and the two may be one. */
  static boolean continuesAt(Tokens tokens, int token) {
    return !tokens.hasGapBefore(token)
        && (isOperator(tokens.kind(token - 1), tokens.kind(token))
            || (isQuoted(tokens.kind(token - 1)) && isAffix(tokens, token))
            || (isQuoted(tokens.kind(token)) && isAffix(tokens, token - 1)));
  }

  /**
   * Whether C cannot have these in a row. GNU C has {@code a ?: b} and {@code asm("" ::: "cc")}.
   */
  private static boolean isOperator(Kind left, Kind right) {
    return switch (left) {
      case OPERATOR, ASSIGN, STAR, SIGN, NOT -> needsLeftOperand(right) || isColon(right);
      case QUESTION_MARK, COLON, DOUBLE_COLON -> needsLeftOperand(right);
      case MEMBER -> needsLeftOperand(right) || right == Kind.STAR || right == Kind.SIGN;
      default -> false;
    };
  }

  private static boolean needsLeftOperand(Kind kind) {
    return switch (kind) {
      case OPERATOR, ASSIGN, MEMBER, QUESTION_MARK, ELLIPSIS -> true;
      default -> false;
    };
  }

  private static boolean isColon(Kind kind) {
    return kind == Kind.COLON || kind == Kind.DOUBLE_COLON;
  }

  private static boolean isQuoted(Kind kind) {
    return kind == Kind.STRING || kind == Kind.CHARACTER;
  }

  /**
   * In C only a macro can stand next to a literal, and it has a capital, as in {@code "%"PRIu64}.
   */
  private static boolean isAffix(Tokens tokens, int token) {
    return tokens.is(token, Kind.NAME) && !Character.isUpperCase(tokens.text(token).charAt(0));
  }
}
