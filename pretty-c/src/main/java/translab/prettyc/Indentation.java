package translab.prettyc;

import translab.prettyc.Construct.Family;

/** Where a line starts. Most start at the inner margin of the innermost open construct. */
final class Indentation {
  /** Lining up with a bracket further right than this would leave no room for the line. */
  private static final int WIDEST_ALIGNMENT = 80;

  private final Tokens tokens;
  private final Clues clues;
  private final Style style;
  private final Page page;
  private Gap line = Gap.NONE;

  /** What is worked out once for a whole run of comments: the code after them, and their place. */
  private record Remarks(Nest nest, int code, Gap indentation) {}

  private Remarks remarks = new Remarks(Nest.FILE, 0, Gap.NONE);

  Indentation(Tokens tokens, Clues clues, Style style, Page page) {
    this.tokens = tokens;
    this.clues = clues;
    this.style = style;
    this.page = page;
  }

  /** The indentation of the line that this code or comment starts. */
  Gap startLine(int token, Context context) {
    line = tokens.is(token, Kind.COMMENT) ? ofComment(token, context) : ofCode(token, context);
    return line;
  }

  Gap ofLine() {
    return line;
  }

  private Gap ofCode(int token, Context context) {
    Nest nest = context.nest();
    Kind kind = tokens.kind(token);
    if (kind == Kind.RIGHT_BRACE) {
      return nest.braces().outer;
    }
    if (kind == Kind.RIGHT_PARENTHESIS || kind == Kind.RIGHT_BRACKET) {
      Nest brackets = nest.enclosure;
      boolean hanging = brackets.is(Family.BRACKETS) && tokens.endsLine(brackets.first);
      return hanging ? brackets.outer : nest.inner;
    }
    if (kind == Kind.LEFT_BRACE) {
      return ofBrace(token, context);
    }
    if (kind == Kind.COMMA && nest.is(Construct.VALUE)) {
      return nest.parent.inner;
    }
    if (clues.startsLabel(token, context)) {
      return clues.startsCases(token, nest) ? nest.inner : nest.inner.shallower();
    }
    // A name may start a line under its type, if that is a function's type or ends in a brace.
    boolean underType =
        nest.is(Construct.HEADING)
            || (nest.is(Construct.DECLARATION) && context.lastRole() == Role.CLOSE_BRACE);
    return underType && (kind.isWord() || kind == Kind.STAR) ? nest.outer : nest.inner;
  }

  private Gap ofBrace(int brace, Context context) {
    Nest nest = context.nest();
    if (tokens.is(context.last(), Kind.ASSIGN) || context.lastRole() == Role.CLOSE_CAST) {
      return tokens.endsLine(brace) && nest.is(Family.PHRASE) ? nest.outer : nest.inner;
    }
    return nest.is(Family.ITEMS) || nest.is(Family.BRACKETS) ? nest.inner : ofBlock(context);
  }

  private Gap ofComment(int comment, Context context) {
    if (!tokens.endsLine(comment)) {
      return ofCode(tokens.next(comment), context);
    }
    if (remarks.code() < comment || remarks.nest() != context.nest()) {
      int code = tokens.next(comment);
      Gap gap = isAbout(code, context) ? ofCode(code, context) : context.nest().inner;
      remarks = new Remarks(context.nest(), code, gap);
    }
    return remarks.indentation();
  }

  /** A comment goes with the code after it, unless that code ends what the comment is in. */
  private boolean isAbout(int code, Context context) {
    return switch (tokens.kind(code)) {
      case RIGHT_BRACE, RIGHT_PARENTHESIS, RIGHT_BRACKET -> false;
      case CASE -> followsFinishedCase(context);
      default -> !clues.startsLabel(code, context);
    };
  }

  /** Unlike "fall through", a comment on the next case comes after a break or a blank line. */
  private boolean followsFinishedCase(Context context) {
    int last = context.last();
    return (tokens.is(last + 1, Kind.LINE_END) && tokens.is(last + 2, Kind.LINE_END))
        || context.lastRole() == Role.LABEL_COLON
        || tokens.kindBefore(last) == Kind.JUMP;
  }

  /** The level of a statement. A body is deeper than its head only if it has a line of its own. */
  Gap ofStatement(Context context) {
    Nest nest = context.nest();
    if (nest.is(Family.STATEMENTS) || tokens.endsLine(context.last())) {
      return nest.inner;
    }
    return levelWith(nest);
  }

  /** The level of a pair of braces: that of the statement or label that they belong to. */
  Gap ofBlock(Context context) {
    Nest nest = context.nest();
    if (nest.is(Family.STATEMENTS)) {
      boolean afterCase = nest.is(Construct.CASES) && context.lastRole() == Role.LABEL_COLON;
      return afterCase ? nest.inner.shallower() : nest.inner;
    }
    return levelWith(nest);
  }

  /** No deeper than the construct that is open. Within brackets, this line has to stand for it. */
  private Gap levelWith(Nest nest) {
    return nest.construct.isEnclosure() ? line : nest.outer;
  }

  /** The margin inside a bracket that has just been written. */
  Gap inside(int bracket) {
    return alignedOr(line.deeper(), bracket, 0);
  }

  /** The margin inside the brace of an enumeration, which has a space after it. */
  Gap insideEnum(int brace, Gap outer) {
    return alignedOr(outer.deeper(), brace, 1);
  }

  private Gap alignedOr(Gap hanging, int bracket, int padding) {
    int spaces = page.column() + padding - line.levels() * style.levelWidth();
    boolean aligns = !tokens.endsLine(bracket) && spaces > 0 && spaces <= WIDEST_ALIGNMENT;
    return aligns ? new Gap(line.levels(), spaces) : hanging;
  }
}
