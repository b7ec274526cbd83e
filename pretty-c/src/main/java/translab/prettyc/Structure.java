package translab.prettyc;

import translab.prettyc.Construct.Family;

/**
 * A pushdown automaton that follows the shape of C, and has no error state. A token that fits
 * nowhere changes nothing, and a closing brace ends whatever was left open.
 */
final class Structure {
  private final Tokens tokens;
  private final Clues clues;
  private final Indentation indentation;
  private Context before;
  private Nest nest;

  Structure(Tokens tokens, Clues clues, Indentation indentation) {
    this.tokens = tokens;
    this.clues = clues;
    this.indentation = indentation;
  }

  /** The context that follows a token of code. */
  Context after(int token, Role role, Context context) {
    before = context;
    nest = context.nest();
    beginStatement(token);
    switch (role) {
      case OPEN, OPEN_SUFFIX, OPEN_DECLARATOR -> openBrackets(bracketsAt(token, role), token);
      case OPEN_LIST -> openBrackets(Construct.INITIALISERS, token);
      case OPEN_BRACE -> openBraces(token);
      case CLOSE, CLOSE_CAST -> closeBrackets(token);
      case CLOSE_BRACE, CLOSE_LIST -> closeBraces(token);
      case SEMICOLON -> endStatement(token);
      case BINARY -> beginValue(token);
      case QUESTION_MARK -> nest = nest.push(Construct.CHOICE, token, nest.outer, nest.inner);
      case COLON, LABEL_COLON -> colon(token);
      case COMMA -> comma();
      default -> {}
    }
    if (nest.is(Family.PHRASE) && tokens.endsLine(token)) {
      supplyMissingSemicolon(token);
    }
    return new Context(nest, token, role);
  }

  private void beginStatement(int token) {
    Kind kind = tokens.kind(token);
    if (kind.isControl()) {
      beginControl(token);
    } else if (before.expectsStatement()) {
      boolean header = kind == Kind.LEFT_PARENTHESIS && expectsHeader();
      if (!header && kind != Kind.LEFT_BRACE && kind != Kind.RIGHT_BRACE) {
        beginPhrase(token);
      }
    } else if (nest.is(Construct.HEADER)
        && tokens.is(tokens.previous(before.last()), Kind.FOR)
        && clues.startsDeclaration(token)) {
      nest = nest.push(Construct.DECLARATION, token, nest.inner, nest.inner);
    }
  }

  private boolean expectsHeader() {
    Kind last = tokens.kind(before.last());
    return last.isControl() && last != Kind.ELSE && last != Kind.DO;
  }

  private void beginControl(int keyword) {
    Gap outer = indentation.ofStatement(nest, before.last());
    Construct construct =
        switch (tokens.kind(keyword)) {
          case IF -> Construct.IF;
          case DO -> Construct.DO;
          default -> isElseIf(keyword) ? Construct.RESUMED : Construct.OTHER_CONTROL;
        };
    Nest parent = nest.is(Construct.RESUMED) ? nest.parent : nest;
    nest = parent.push(construct, keyword, outer, isElseIf(keyword) ? outer : outer.deeper());
  }

  /** A chain stays flat, also where an {@code #endif} has to stand between the two words. */
  private boolean isElseIf(int keyword) {
    return tokens.is(keyword, Kind.ELSE)
        && tokens.kindAfter(keyword) == Kind.IF
        && (!tokens.endsLine(keyword) || tokens.kind(keyword + 2).isDirective());
  }

  private void beginPhrase(int first) {
    Construct construct;
    if (!nest.is(Construct.MEMBERS) && clues.startsLabel(first)) {
      construct = Construct.LABEL;
      nest = indentation.startsCases(first, nest) ? becomeCases() : nest;
    } else if (nest.construct.isFileScope() && !tokens.is(first, Kind.JUMP)) {
      construct = Construct.HEADING;
    } else {
      boolean declares = nest.is(Construct.MEMBERS) || clues.startsDeclaration(first);
      construct = declares ? Construct.DECLARATION : Construct.STATEMENT;
    }
    Gap outer = indentation.ofStatement(nest, before.last());
    nest = nest.push(construct, first, outer, outer.deeper());
  }

  private Nest becomeCases() {
    return nest.become(Construct.CASES, nest.inner.deeper());
  }

  private void beginValue(int operator) {
    if (nest.is(Family.ITEMS) && tokens.is(operator, Kind.ASSIGN)) {
      nest = nest.push(Construct.VALUE, operator, nest.inner, nest.inner.deeper());
    } else if (nest.construct.declares()) {
      nest = nest.push(Construct.VALUE, operator, nest.outer, nest.inner);
    }
  }

  private void colon(int colon) {
    if (nest.is(Construct.CHOICE) || nest.is(Construct.LABEL)) {
      nest = nest.parent;
    } else {
      beginValue(colon); // the width of a bit-field
    }
  }

  private void comma() {
    nest = nest.is(Construct.VALUE) ? nest.parent : nest;
    nest = nest.is(Construct.HEADING) ? nest.become(Construct.DECLARATION, nest.inner) : nest;
  }

  private Construct bracketsAt(int bracket, Role role) {
    if (tokens.is(bracket, Kind.LEFT_BRACKET)) {
      return Construct.SUBSCRIPT;
    }
    if (expectsHeader()) {
      return Construct.HEADER;
    }
    if (role != Role.OPEN_SUFFIX) {
      return role == Role.OPEN ? Construct.GROUP : Construct.PARAMETERS;
    }
    boolean macro =
        before.last() == nest.first && tokens.kindAfter(tokens.partner(bracket)) != Kind.LEFT_BRACE;
    boolean declared = nest.construct.declares() && before.lastRole() != Role.KEYWORD;
    return declared && !macro ? Construct.PARAMETERS : Construct.ARGUMENTS;
  }

  private void openBrackets(Construct construct, int bracket) {
    nest = nest.push(construct, bracket, indentation.ofLine(), indentation.inside(bracket));
  }

  private void closeBrackets(int bracket) {
    Nest closed = nest.enclosure;
    if (!closed.is(Family.BRACKETS)) {
      return;
    }
    nest = closed.parent;
    if (nest.is(Construct.HEADING) && closed.is(Construct.PARAMETERS)) {
      if (clues.startsParameterDeclaration(tokens.next(bracket))) {
        nest = nest.parent;
      } else if (!clues.looksLikeMacro(tokens.previous(closed.first))) {
        nest = nest.become(Construct.DECLARATION, nest.inner);
      }
    }
  }

  private void openBraces(int brace) {
    Kind keyword = clues.keywordOfBody(brace);
    Gap outer = indentation.ofBlock(nest, before);
    if (keyword == Kind.ENUM) {
      nest = nest.push(Construct.ENUMERATORS, brace, outer, indentation.insideList(brace, outer));
    } else if (keyword == Kind.STRUCT) {
      nest = nest.push(Construct.MEMBERS, brace, outer, outer.deeper());
    } else {
      boolean linkage = nest.is(Construct.HEADING) && tokens.is(before.last(), Kind.STRING);
      endPhrases();
      Construct construct = linkage ? Construct.LINKAGE : Construct.BLOCK;
      nest = nest.push(construct, brace, outer, linkage ? outer : outer.deeper());
    }
  }

  private void closeBraces(int brace) {
    Nest closed = nest.braces();
    nest = closed.is(Construct.FILE) ? closed : closed.parent;
    if (closed.is(Construct.BLOCK) || closed.is(Construct.CASES)) {
      endStatement(brace);
    }
  }

  /**
   * The end of a body is also the end of its statement, unless the next keyword carries that on.
   */
  private void endStatement(int last) {
    Kind next = tokens.kindAfter(last);
    for (; !nest.construct.isEnclosure(); nest = nest.parent) {
      if ((nest.is(Construct.IF) && next == Kind.ELSE)
          || (nest.is(Construct.DO) && next == Kind.WHILE)) {
        nest = nest.become(Construct.RESUMED, nest.outer);
        return;
      }
    }
  }

  private void endPhrases() {
    while (nest.is(Family.PHRASE)) {
      nest = nest.parent;
    }
  }

  /** A macro can be a whole statement, or the head of a loop. And people forget semicolons. */
  private void supplyMissingSemicolon(int last) {
    Kind next = tokens.kindAfter(last);
    boolean macro = (next.isWord() || next == Kind.STAR || next == Kind.STEP) && isMacroUse(last);
    if (macro && nest.enclosure.construct != Construct.FILE && clues.looksLikeLoop(nest.first)) {
      nest = nest.become(Construct.OTHER_CONTROL, nest.inner);
    } else if (macro || next.isStatementKeyword()) {
      endStatement(last);
    }
  }

  /** Whether the phrase is no more than a name, with or without arguments. */
  private boolean isMacroUse(int last) {
    boolean call = tokens.is(last, Kind.RIGHT_PARENTHESIS);
    int name = call ? tokens.previous(before.nest().enclosure.first) : last;
    return name == nest.first && tokens.is(name, Kind.NAME);
  }
}
