package translab.prettyc;

import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Abandoned;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostics;
import translab.support.source.SourceText;
import translab.support.syntax.Parser;

/**
 * Formats C. The source is seen as tokens with a gap before each. The tokens are copied, and a
 * {@link Layout} chooses the gaps, so a layout that misreads the program can make it ugly but
 * cannot make it wrong. Even so, the result is scanned and compared with the source.
 */
public final class PrettyPrinter {
  /**
   * The outcome of formatting.
   *
   * @param text the formatted text, or the source as it was if it is refused
   * @param tokens how many there are, not counting comments and line ends
   */
  public record Result(String text, List<Diagnostic> diagnostics, boolean refused, int tokens) {}

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final Verbatim verbatim;
  private final Page page;
  private final Layout layout;

  private PrettyPrinter(Tokens tokens, Style style, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    verbatim = new Verbatim(tokens);
    page = new Page(tokens, style);
    layout =
        style.classic
            ? new ClassicLayout(tokens, style, page)
            : new DefaultLayout(tokens, style, page);
  }

  /** The source may be decoded text, or a file with one char for each byte. */
  public static Result format(SourceText source, Style style) {
    Optional<Diagnostic> objection = Encodings.objection(source.text());
    if (objection.isPresent()) {
      return new Result(source.text(), List.of(objection.get()), true, 0);
    }
    Diagnostics diagnostics = new Diagnostics();
    try {
      Tokens tokens = new Tokens(source);
      Scanner.scan(source, tokens, diagnostics);
      Balance.check(tokens, diagnostics);
      String text = new PrettyPrinter(tokens, style, diagnostics).print();
      Proofreader.check(tokens, text, diagnostics);
      return new Result(text, diagnostics.inOrder(), false, significant(tokens));
    } catch (Abandoned e) {
      return new Result(source.text(), diagnostics.inOrder(), true, 0);
    }
  }

  private String print() {
    page.copyToken(0);
    for (int token = 1; token < tokens.count(); token++) {
      writeGap(token, layout.gapBefore(token));
      page.copyToken(token);
      layout.pass(token);
    }
    return page.text();
  }

  /** The promise comes before the layout's wishes. */
  private void writeGap(int token, Gap wanted) {
    if (wanted.levels() > Parser.MAX_NESTING) {
      throw diagnostics.abandon(
          Diagnostic.error(tokens.span(token), "this is nested more than 2,000 levels deep"));
    }
    if (wanted.isAsWritten() || verbatim.keepsGapBefore(token) || isMarginComment(token)) {
      page.copyGapBefore(token);
    } else if (wanted.isEmpty() && tokens.hasGapBefore(token) && Glue.sticks(tokens, token)) {
      page.write(Gap.SPACE);
    } else {
      page.write(wanted);
    }
  }

  private boolean isMarginComment(int token) {
    return tokens.is(token, Kind.COMMENT)
        && tokens.startsLine(token)
        && !tokens.hasGapBefore(token);
  }

  private static int significant(Tokens tokens) {
    int count = 0;
    for (int token = 0; token < tokens.count(); token++) {
      count += tokens.is(token, Kind.COMMENT) || tokens.kind(token).endsLine() ? 0 : 1;
    }
    return count;
  }
}
