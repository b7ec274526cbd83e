package translab.prettyc;

/** The moves of {@link Structure} that begin and end statements and declarations. */
final class Statements {
  private final Tokens tokens;
  private final Clues clues;
  private final Indentation indentation;

  Statements(Tokens tokens, Clues clues, Indentation indentation) {
    this.tokens = tokens;
    this.clues = clues;
    this.indentation = indentation;
  }

  /** The stack with whatever this token begins, which is mostly nothing. */
  Nest begin(int token, Context context) {
    Nest nest = context.nest();
    Kind kind = tokens.kind(token);
    if (kind.isControl()) {
      return beginControl(token, context);
    }
    if (context.expectsStatement()) {
      boolean header = kind == Kind.LEFT_PARENTHESIS && takesHeader(context.last());
      boolean brace = kind == Kind.LEFT_BRACE || kind == Kind.RIGHT_BRACE;
      return header || brace ? nest : beginPhrase(token, context);
    }
    boolean startsFor = nest.is(Construct.HEADER) && tokens.kindBefore(context.last()) == Kind.FOR;
    return startsFor && clues.startsDeclaration(token)
        ? nest.push(Construct.DECLARATION, token, nest.inner, nest.inner)
        : nest;
  }

  private boolean takesHeader(int token) {
    Kind kind = tokens.kind(token);
    return kind.isControl() && kind != Kind.ELSE && kind != Kind.DO;
  }

  private Nest beginControl(int keyword, Context context) {
    Nest nest = context.nest().is(Construct.RESUMED) ? context.nest().parent : context.nest();
    Gap outer = indentation.ofStatement(context);
    if (isElseIf(keyword)) {
      return nest.push(Construct.RESUMED, keyword, outer, outer);
    }
    Construct construct =
        switch (tokens.kind(keyword)) {
          case IF -> Construct.IF;
          case DO -> Construct.DO;
          default -> Construct.OTHER_CONTROL;
        };
    return nest.push(construct, keyword, outer, outer.deeper());
  }

  /** A chain stays flat, also where an {@code #endif} has to stand between the two words. */
  private boolean isElseIf(int keyword) {
    return tokens.is(keyword, Kind.ELSE)
        && tokens.kindAfter(keyword) == Kind.IF
        && (!tokens.endsLine(keyword) || tokens.kind(keyword + 2).isDirective());
  }

  private Nest beginPhrase(int first, Context context) {
    Nest nest = context.nest();
    Gap outer = indentation.ofStatement(context);
    if (!clues.startsLabel(first, context)) {
      return nest.push(phraseAt(first, nest), first, outer, outer.deeper());
    }
    if (clues.startsCases(first, nest)) {
      nest = nest.become(Construct.CASES, nest.inner.deeper());
    }
    return nest.push(Construct.LABEL, first, outer, outer.deeper());
  }

  private Construct phraseAt(int first, Nest nest) {
    if (tokens.is(first, Kind.JUMP) || tokens.is(first, Kind.LEFT_PARENTHESIS)) {
      return Construct.STATEMENT;
    }
    if (nest.construct.isFileScope()) {
      return Construct.HEADING;
    }
    boolean declares = nest.is(Construct.MEMBERS) || clues.startsDeclaration(first);
    return declares ? Construct.DECLARATION : Construct.STATEMENT;
  }

  /**
   * The end of a body is also the end of its statement, unless the next keyword carries that on.
   */
  Nest end(Nest open, int last) {
    Kind next = tokens.kindAfter(last);
    Nest nest = open;
    for (; !nest.construct.isEnclosure(); nest = nest.parent) {
      if ((nest.is(Construct.IF) && next == Kind.ELSE)
          || (nest.is(Construct.DO) && next == Kind.WHILE)) {
        return nest.become(Construct.RESUMED, nest.outer);
      }
    }
    return nest;
  }

  /** A macro can be a whole statement, or the head of a loop. And people forget semicolons. */
  Nest supplyMissingSemicolon(Nest nest, int last, Context before) {
    Kind next = tokens.kindAfter(last);
    boolean macro =
        (next.isWord() || next == Kind.STAR || next == Kind.STEP) && isMacroUse(nest, last, before);
    if (macro && !nest.is(Construct.HEADING) && clues.looksLikeLoop(nest.first)) {
      return nest.become(Construct.OTHER_CONTROL, nest.inner);
    }
    return macro || next.isStatementKeyword() ? end(nest, last) : nest;
  }

  /** Whether the phrase is no more than a name, with or without arguments. */
  private boolean isMacroUse(Nest phrase, int last, Context before) {
    if (tokens.is(last, Kind.RIGHT_PARENTHESIS)) {
      int name = tokens.previous(before.nest().enclosure.first);
      return name == phrase.first && tokens.is(name, Kind.NAME);
    }
    return last == phrase.first && clues.looksLikeMacro(last);
  }
}
