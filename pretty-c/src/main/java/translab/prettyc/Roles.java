package translab.prettyc;

import translab.prettyc.Construct.Family;

/**
 * Works out what a token does. Mostly one fact settles it: an operator that follows an operand is
 * binary or postfix, and any other is prefix. The rest is telling types from expressions.
 */
final class Roles {
  private final Tokens tokens;
  private final Clues clues;
  private final TypeNames typeNames;

  Roles(Tokens tokens, Clues clues) {
    this.tokens = tokens;
    this.clues = clues;
    this.typeNames = new TypeNames(tokens);
  }

  Role of(int token, Context context) {
    return switch (tokens.kind(token)) {
      case NAME, NUMBER, CHARACTER, STRING, STRAY -> Role.OPERAND;
      case STAR -> star(token, context);
      case SIGN -> context.followsOperand() ? Role.BINARY : Role.PREFIX;
      case STEP -> context.followsOperand() ? Role.POSTFIX : Role.PREFIX;
      case MEMBER -> context.followsOperand() ? Role.MEMBER : Role.PREFIX; // {.x = 1}
      case NOT -> Role.PREFIX;
      case ASSIGN, OPERATOR, ELLIPSIS -> Role.BINARY;
      case QUESTION_MARK -> Role.QUESTION_MARK;
      case COLON -> colon(context.nest());
      case DOUBLE_COLON -> tokens.is(context.last(), Kind.NAME) ? Role.MEMBER : Role.COLON;
      case COMMA -> Role.COMMA;
      case SEMICOLON -> Role.SEMICOLON;
      case LEFT_PARENTHESIS -> leftParenthesis(token, context);
      case RIGHT_PARENTHESIS -> endsCast(token, context) ? Role.CLOSE_CAST : Role.CLOSE;
      case LEFT_BRACKET -> leftBracket(token, context);
      case RIGHT_BRACKET -> Role.CLOSE;
      case LEFT_BRACE -> startsList(token, context) ? Role.OPEN_LIST : Role.OPEN_BRACE;
      case RIGHT_BRACE ->
          context.nest().braces().is(Construct.INITIALISERS) ? Role.CLOSE_LIST : Role.CLOSE_BRACE;
      default -> Role.KEYWORD;
    };
  }

  private Role star(int star, Context context) {
    Kind last = tokens.kind(context.last());
    if (last.isDeclarationKeyword() || context.lastRole() == Role.POINTER) {
      return Role.POINTER;
    }
    if (!context.followsOperand()) {
      return context.nest().construct.declares() ? Role.POINTER : Role.PREFIX;
    }
    return followsType(star, context) ? Role.POINTER : Role.BINARY;
  }

  private boolean followsType(int star, Context context) {
    int last = context.last();
    if (clues.cannotMultiply(star) || clues.continuesType(last)) {
      return true;
    }
    if (tokens.kind(last).isLiteral() || clues.mustMultiply(star)) {
      return false;
    }
    if (context.nest().construct.declares()) {
      return true;
    }
    // A macro can take a declaration for an argument: TEST(name, FILE *log).
    return tokens.is(last, Kind.NAME)
        && clues.startsArgument(last)
        && (typeNames.contains(last)
            || (isInMacro(context.nest()) && clues.isWrittenAsPointer(star)));
  }

  /** Only a macro can have arguments in a declaration. They may be wrapped in parentheses. */
  private boolean isInMacro(Nest nest) {
    Nest arguments = nest.is(Construct.GROUP) ? nest.parent : nest;
    return arguments.is(Construct.ARGUMENTS)
        && arguments.parent.construct.declares()
        && tokens.kindBefore(arguments.first) == Kind.NAME;
  }

  private Role colon(Nest nest) {
    boolean generic =
        nest.is(Construct.ARGUMENTS) && tokens.text(tokens.previous(nest.first)).equals("_Generic");
    boolean labels = nest.is(Construct.LABEL) || nest.is(Construct.INITIALISERS) || generic;
    return labels ? Role.LABEL_COLON : Role.COLON;
  }

  private Role leftParenthesis(int parenthesis, Context context) {
    Kind last = tokens.kind(context.last());
    if (last == Kind.BUILT_IN || last == Kind.ATTRIBUTE) {
      return Role.OPEN_SUFFIX;
    }
    boolean declares = context.nest().construct.declares();
    if (!context.followsOperand()) {
      return declares || last == Kind.TYPE ? Role.OPEN_DECLARATOR : Role.OPEN;
    }
    return clues.startsPointerDeclarator(parenthesis, declares)
        ? Role.OPEN_DECLARATOR
        : Role.OPEN_SUFFIX;
  }

  private Role leftBracket(int bracket, Context context) {
    boolean attribute = tokens.kindAfter(bracket) == Kind.LEFT_BRACKET; // [[nodiscard]]
    boolean suffix = context.followsOperand() || tokens.is(context.last(), Kind.TYPE);
    return suffix && !attribute ? Role.OPEN_SUFFIX : Role.OPEN;
  }

  private boolean endsCast(int closing, Context context) {
    Nest group = context.nest().enclosure;
    if (!group.is(Construct.GROUP)) {
      return false;
    }
    int first = tokens.next(group.first);
    if (tokens.kind(first).isDeclarationKeyword() || context.lastRole() == Role.POINTER) {
      return true;
    }
    int next = tokens.next(closing);
    boolean loneName = first == context.last() && tokens.is(first, Kind.NAME);
    return switch (tokens.kind(next)) {
      case NAME, NUMBER, CHARACTER, STRING, BUILT_IN, NOT, LEFT_BRACE ->
          tokens.is(first, Kind.NAME);
      case STEP -> loneName && tokens.kindAfter(next) == Kind.NAME;
      case STAR, SIGN -> loneName && castsRatherThanCombines(first, next);
      default -> false;
    };
  }

  /** {@code (x) - 1} or {@code (x)-1}? If the file does not say what x is, trust its author. */
  private boolean castsRatherThanCombines(int name, int operator) {
    String text = tokens.text(name);
    if (tokens.text(operator).equals("&&")) {
      return false;
    }
    return text.endsWith("_t")
        || typeNames.contains(name)
        || (text.length() > 1 && clues.isWrittenAsPrefix(operator));
  }

  private boolean startsList(int brace, Context context) {
    Nest nest = context.nest();
    if (clues.keywordOfBody(brace) != Kind.END_OF_FILE) {
      return false;
    }
    if (nest.is(Family.ITEMS)
        || tokens.is(context.last(), Kind.ASSIGN)
        || context.lastRole() == Role.CLOSE_CAST) {
      return true;
    }
    boolean couldBeEither = nest.is(Family.BRACKETS) || nest.is(Construct.FILE);
    return couldBeEither && clues.holdsItems(brace);
  }
}
