package translab.prettyc;

import java.util.Locale;

/**
 * Patterns in the nearby tokens. A compiler knows which names are types and which are macros; we
 * have not seen the headers, and go by what would make sense.
 */
final class Clues {
  /** How many tokens a search may take in, so that the time stays linear. */
  private static final int REACH = 40;

  private final Tokens tokens;

  Clues(Tokens tokens) {
    this.tokens = tokens;
  }

  /** As a statement, {@code a * b} would be pointless, so it is taken to declare b. */
  boolean startsDeclaration(int first) {
    if (!tokens.is(first, Kind.NAME)) {
      return tokens.kind(first).isDeclarationKeyword();
    }
    int second = tokens.next(first);
    if (!tokens.is(second, Kind.LEFT_PARENTHESIS)) {
      Kind kind = tokens.kind(second);
      return kind == Kind.NAME || kind == Kind.STAR || kind.isDeclarationKeyword();
    }
    return switch (tokens.kindAfter(tokens.partner(second))) {
      case STAR -> true; // LIST_OF(node) *p
      case LEFT_PARENTHESIS, LEFT_BRACKET -> isPointerToName(second); // count (*f)(void)
      default -> false;
    };
  }

  private boolean isPointerToName(int parenthesis) {
    int star = tokens.next(parenthesis);
    int after = tokens.next(tokens.next(star));
    return tokens.is(star, Kind.STAR)
        && (tokens.is(after, Kind.RIGHT_PARENTHESIS) || tokens.is(after, Kind.LEFT_BRACKET));
  }

  /** After a name: {@code (*)} anywhere; {@code (*f} or {@code (CDECL *f)(} in a declaration. */
  boolean startsPointerDeclarator(int parenthesis, boolean inDeclaration) {
    int first = tokens.next(parenthesis);
    if (tokens.is(first, Kind.STAR)) {
      return inDeclaration || tokens.kindAfter(first) == Kind.RIGHT_PARENTHESIS;
    }
    return inDeclaration
        && tokens.kindAfter(first) == Kind.STAR
        && tokens.kindAfter(tokens.partner(parenthesis)) == Kind.LEFT_PARENTHESIS;
  }

  /** Whether there is no right operand, as in {@code (node **)}. */
  boolean cannotMultiply(int star) {
    int after = tokens.next(star);
    while (tokens.is(after, Kind.STAR)) {
      after = tokens.next(after);
    }
    return switch (tokens.kind(after)) {
      case RIGHT_PARENTHESIS, COMMA, QUALIFIER, LEFT_BRACKET, COLON -> true;
      default -> false;
    };
  }

  boolean mustMultiply(int star) {
    return tokens.kindAfter(star).isLiteral() || tokens.kindAfter(star) == Kind.BUILT_IN;
  }

  /** Whether it is written {@code a *b} or {@code a* b}, as products seldom are. */
  boolean leansOneWay(int star) {
    int last = star;
    while (tokens.is(last + 1, Kind.STAR)) {
      last++;
    }
    return tokens.is(star - 1, Kind.NAME)
        && tokens.kind(last + 1).isCode()
        && tokens.hasGapBefore(star) != tokens.hasGapBefore(last + 1);
  }

  boolean isTag(int token) {
    Kind before = tokens.kindBefore(token);
    return tokens.is(token, Kind.NAME) && (before == Kind.STRUCT || before == Kind.ENUM);
  }

  boolean startsArgument(int token) {
    Kind before = tokens.kindBefore(token);
    return before == Kind.LEFT_PARENTHESIS || before == Kind.COMMA || before == Kind.QUALIFIER;
  }

  /** Given the start of a statement: {@code case}, {@code done:} or {@code OPCODE(add):}. */
  boolean startsLabel(int first) {
    if (!tokens.is(first, Kind.NAME)) {
      return tokens.is(first, Kind.CASE);
    }
    int next = tokens.next(first);
    boolean call = tokens.is(next, Kind.LEFT_PARENTHESIS);
    return (call ? tokens.kindAfter(tokens.partner(next)) : tokens.kind(next)) == Kind.COLON;
  }

  /** The STRUCT or ENUM whose body this brace opens, or else END_OF_FILE. */
  Kind keywordOfBody(int brace) {
    for (int token = tokens.previous(brace); brace - token < REACH; ) {
      Kind kind = tokens.kind(token);
      if (kind == Kind.STRUCT || kind == Kind.ENUM) {
        return kind;
      } else if (kind == Kind.NAME || kind == Kind.TYPE || kind == Kind.COLON) {
        token = tokens.previous(token);
      } else if (kind == Kind.RIGHT_PARENTHESIS
          && tokens.kindBefore(tokens.partner(token)) == Kind.ATTRIBUTE) {
        token = tokens.previous(tokens.previous(tokens.partner(token)));
      } else {
        break;
      }
    }
    return Kind.END_OF_FILE;
  }

  /** Whether these braces look like {@code {1, 2}} rather than {@code { f(); }}. */
  boolean holdsItems(int brace) {
    int first = tokens.next(brace);
    Kind kind = tokens.kind(first);
    Kind second = tokens.kindAfter(first);
    return kind.isLiteral()
        || kind == Kind.MEMBER
        || (kind == Kind.NAME && (second == Kind.COMMA || second == Kind.RIGHT_BRACE));
  }

  /** Whether it is spelt like {@code EXPORT} or {@code __wur}. */
  boolean looksLikeMacro(int token) {
    String text = tokens.text(token);
    return tokens.is(token, Kind.NAME)
        && (text.startsWith("__") || text.equals(text.toUpperCase(Locale.ROOT)));
  }

  boolean looksLikeLoop(int macro) {
    return tokens.text(macro).replace("_", "").toLowerCase(Locale.ROOT).contains("foreach");
  }

  /** After the parameter names of an old-style definition: a declaration, not an attribute. */
  boolean startsParameterDeclaration(int first) {
    if (!tokens.is(first, Kind.NAME)) {
      return tokens.kind(first).isDeclarationKeyword() && !tokens.is(first, Kind.ATTRIBUTE);
    }
    int second = tokens.next(first);
    return switch (tokens.kind(second)) {
      case STAR, TYPE, STRUCT -> true;
      case NAME -> !looksLikeMacro(first) || !looksLikeMacro(second);
      default -> false;
    };
  }
}
