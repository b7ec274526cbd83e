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
  private final Statements statements;

  Structure(Tokens tokens, Clues clues, Indentation indentation) {
    this.tokens = tokens;
    this.clues = clues;
    this.indentation = indentation;
    this.statements = new Statements(tokens, clues, indentation);
  }

  /** The context that follows a token of code. */
  Context after(int token, Role role, Context before) {
    Nest nest = step(statements.begin(token, before), token, role, before);
    if (nest.is(Family.PHRASE) && tokens.endsLine(token)) {
      nest = statements.supplyMissingSemicolon(nest, token, before);
    }
    return new Context(nest, token, role);
  }

  private Nest step(Nest nest, int token, Role role, Context before) {
    return switch (role) {
      case OPEN, OPEN_SUFFIX, OPEN_DECLARATOR ->
          openBrackets(nest, bracketsAt(nest, token, role), token);
      case OPEN_LIST -> openBrackets(nest, Construct.INITIALISERS, token);
      case OPEN_BRACE -> openBraces(nest, token, before);
      case CLOSE, CLOSE_CAST -> closeBrackets(nest, token);
      case CLOSE_BRACE, CLOSE_LIST -> closeBraces(nest, token);
      case SEMICOLON -> statements.end(nest, token);
      case BINARY -> beginValue(nest, token);
      case QUESTION_MARK -> nest.push(Construct.CHOICE, token, nest.outer, nest.inner);
      case COLON, LABEL_COLON ->
          nest.is(Construct.CHOICE) || nest.is(Construct.LABEL)
              ? nest.parent
              : beginValue(nest, token); // the width of a bit-field
      case COMMA -> endHeading(nest.is(Construct.VALUE) ? nest.parent : nest);
      default -> nest;
    };
  }

  /** In a declaration, what follows an operator is an expression, where a star multiplies again. */
  private Nest beginValue(Nest nest, int operator) {
    if (nest.is(Family.ITEMS) && tokens.is(operator, Kind.ASSIGN)) {
      return nest.push(Construct.VALUE, operator, nest.inner, nest.inner.deeper());
    }
    return nest.construct.declares()
        ? nest.push(Construct.VALUE, operator, nest.outer, nest.inner)
        : nest;
  }

  private static Nest endHeading(Nest nest) {
    return nest.is(Construct.HEADING) ? nest.become(Construct.DECLARATION, nest.inner) : nest;
  }

  private Construct bracketsAt(Nest nest, int bracket, Role role) {
    int last = tokens.previous(bracket);
    if (tokens.is(bracket, Kind.LEFT_BRACKET)) {
      return Construct.SUBSCRIPT;
    }
    if (nest.is(Family.CONTROL)) {
      return Construct.HEADER;
    }
    if (role != Role.OPEN_SUFFIX) {
      return role == Role.OPEN ? Construct.GROUP : Construct.PARAMETERS;
    }
    boolean keyword = tokens.is(last, Kind.BUILT_IN) || tokens.is(last, Kind.ATTRIBUTE);
    boolean macro = last == nest.first && !clues.namesFunction(last);
    return nest.construct.declares() && !keyword && !macro
        ? Construct.PARAMETERS
        : Construct.ARGUMENTS;
  }

  private Nest openBrackets(Nest nest, Construct construct, int bracket) {
    return nest.push(construct, bracket, indentation.ofLine(), indentation.inside(bracket));
  }

  /** A parameter list ends its heading, unless it was a macro that stands for the result type. */
  private Nest closeBrackets(Nest nest, int bracket) {
    Nest closed = nest.enclosure;
    if (!closed.is(Family.BRACKETS)) {
      return nest;
    }
    if (!closed.is(Construct.PARAMETERS) || !closed.parent.is(Construct.HEADING)) {
      return closed.parent;
    }
    Nest heading = closed.parent;
    if (clues.startsParameterDeclaration(tokens.next(bracket))) {
      return heading.parent; // old-style parameters are declarations of their own
    }
    return clues.isTypeMacro(closed.first, bracket) ? heading : endHeading(heading);
  }

  private Nest openBraces(Nest nest, int brace, Context before) {
    Gap outer = indentation.ofBlock(before);
    Kind keyword = clues.keywordOfBody(brace);
    if (keyword == Kind.ENUM) {
      return nest.push(Construct.ENUMERATORS, brace, outer, indentation.insideEnum(brace, outer));
    }
    if (keyword == Kind.STRUCT) {
      return nest.push(Construct.MEMBERS, brace, outer, outer.deeper());
    }
    if (nest.is(Construct.HEADING) && tokens.is(before.last(), Kind.STRING)) {
      return nest.parent.push(Construct.LINKAGE, brace, outer, outer);
    }
    return nest.withoutPhrases().push(Construct.BLOCK, brace, outer, outer.deeper());
  }

  private Nest closeBraces(Nest nest, int brace) {
    Nest closed = nest.braces();
    return switch (closed.construct) {
      case FILE -> closed;
      case BLOCK, CASES -> statements.end(closed.parent, brace);
      default -> closed.parent;
    };
  }
}
