package translab.prettyc.syntax;

import java.util.Set;

/** Finds the tokens that would be read differently if the space between them were removed. */
public final class TokenJoining {
  /** Characters that are neighbours within some punctuator, comment opening or line end. */
  private static final Set<String> PAIRS =
      Set.of(
          "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "*=", "/=", "%=", "+=",
          "-=", "&=", "^=", "|=", "::", "..", "<:", ":>", "<%", "%>", "%:", "??", "//", "/*",
          "\r\n");

  private static final Set<String> LITERAL_PREFIXES =
      Set.of("L", "u", "U", "u8", "R", "LR", "uR", "UR", "u8R");

  private TokenJoining() {}

  /** Whether this token and the one before it might be read differently without a space. */
  public static boolean wouldJoin(Tokens tokens, int token) {
    String left = tokens.text(token - 1);
    String right = tokens.text(token);
    if (left.isEmpty() || right.isEmpty() || tokens.is(token - 1, Kind.COMMENT)) {
      return false;
    }
    char last = left.charAt(left.length() - 1);
    char first = right.charAt(0);
    if (tokens.is(token - 1, Kind.NUMBER)) {
      boolean exponent = "eEpP".indexOf(last) >= 0 && (first == '+' || first == '-');
      return exponent || isLetter(first) || isDigit(first) || first == '.' || first == '\'';
    }
    if (tokens.kind(token - 1).isWord()) {
      boolean quote = first == '"' || first == '\'';
      return isLetter(first) || isDigit(first) || (quote && LITERAL_PREFIXES.contains(left));
    }
    if (left.equals("?") && tokens.text(token - 2).equals("?") && !tokens.hasGapBefore(token - 1)) {
      return "=(/)'<!>-?".indexOf(first) >= 0; // these could complete a trigraph
    }
    return (left.equals(".") && isDigit(first)) || PAIRS.contains("" + last + first);
  }

  /** Whether it can start a name. A backslash starts a universal character name. */
  static boolean isLetter(char c) {
    return c >= 0x80 || Character.isLetter(c) || c == '_' || c == '$' || c == '\\';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
