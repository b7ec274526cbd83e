package translab.prettyc;

/**
 * The layout that a C programmer would write. {@link Structure} keeps track of the constructs that
 * are open. From those, {@link Indentation} places the first token of a line, and {@link Roles}
 * works out what each token does, so that {@link Spacing} can place the others.
 */
final class DefaultLayout implements Layout {
  private final Tokens tokens;
  private final Indentation indentation;
  private final Structure structure;
  private final Roles roles;
  private final Comments comments;
  private final Conditionals<Context> conditionals = new Conditionals<>();
  private Context context = Context.START;
  private Role role;

  DefaultLayout(Tokens tokens, Style style, Page page) {
    this.tokens = tokens;
    Clues clues = new Clues(tokens);
    indentation = new Indentation(tokens, clues, style, page);
    structure = new Structure(tokens, clues, indentation);
    roles = new Roles(tokens, clues);
    comments = new Comments(tokens, style, page);
  }

  @Override
  public Gap gapBefore(int token) {
    Kind kind = tokens.kind(token);
    Gap gap;
    if (kind.endsLine()) {
      gap = Gap.NONE;
    } else if (kind.isDirective()) {
      gap = Gap.AS_WRITTEN;
    } else if (kind == Kind.COMMENT) {
      gap = beforeComment(token);
    } else {
      role = roles.of(token, context);
      gap = beforeCode(token);
    }
    return conditionals.isDisabled() ? Gap.AS_WRITTEN : gap;
  }

  private Gap beforeComment(int comment) {
    return tokens.startsLine(comment)
        ? comments.leading(comment, indentation.startLine(comment, context))
        : comments.following(comment);
  }

  private Gap beforeCode(int token) {
    if (tokens.startsLine(token)) {
      return indentation.startLine(token, context);
    }
    boolean afterComment = tokens.is(token - 1, Kind.COMMENT);
    return afterComment || Spacing.isSpaced(context.lastRole(), role) ? Gap.SPACE : Gap.NONE;
  }

  @Override
  public void pass(int token) {
    Kind kind = tokens.kind(token);
    if (kind.isDirective()) {
      context = conditionals.cross(kind, context);
    } else if (kind.isCode() && kind != Kind.END_OF_FILE) {
      context = structure.after(token, role, context);
    }
  }
}
