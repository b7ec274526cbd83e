package translab.prettyc;

import java.util.ArrayList;
import java.util.List;
import translab.prettyc.check.BraceBalance;
import translab.prettyc.check.ProtectedGaps;
import translab.prettyc.check.Refusals;
import translab.prettyc.layout.ClassicLayout;
import translab.prettyc.layout.Gaps;
import translab.prettyc.layout.LayoutOptions;
import translab.prettyc.layout.Printer;
import translab.prettyc.layout.modern.DefaultLayout;
import translab.prettyc.syntax.Headers;
import translab.prettyc.syntax.Kind;
import translab.prettyc.syntax.Tokens;
import translab.prettyc.verify.Verifier;
import translab.support.diagnostic.Abandoned;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostics;
import translab.support.source.SourceText;
import translab.support.tool.Lexeme;

/**
 * Formats C. The source is seen as tokens with a gap before each. The tokens are copied, and a
 * layout chooses the gaps, so a layout that misreads the program can make it ugly but cannot make
 * it wrong. Even so, the result is scanned and compared with the source.
 */
public final class PrettyPrinter {
  /**
   * The outcome of formatting.
   *
   * @param text the formatted text, or the source as it was if it is refused
   * @param tokens how many there are, not counting comments and line ends
   */
  public record Result(String text, List<Diagnostic> diagnostics, boolean refused, int tokens) {}

  private PrettyPrinter() {}

  /** The source may be decoded text, or a file with one char for each byte. */
  public static Result format(SourceText source, Style style) {
    return formatBetween(source, style.options, Headers.NONE, 0, source.text().length());
  }

  /**
   * Changes only the lines from {@code firstLine} to {@code lastLine}, counting from 1. The result
   * is still the whole text. The range may go beyond the last line.
   */
  public static Result format(SourceText source, Style style, int firstLine, int lastLine) {
    return format(source, style, Headers.NONE, firstLine, lastLine);
  }

  /** Also keeps the arguments of the stringifying macros that the source's headers define. */
  public static Result format(
      SourceText source, Style style, Headers headers, int firstLine, int lastLine) {
    if (firstLine < 1 || lastLine < firstLine) {
      throw new IllegalArgumentException("not a range of lines: " + firstLine + " to " + lastLine);
    }
    int lines = source.lineCount();
    int from = firstLine > lines ? source.text().length() : source.line(firstLine).start();
    int to = lastLine > lines ? source.text().length() : source.line(lastLine).end();
    return formatBetween(source, style.options, headers, from, to);
  }

  private static Result formatBetween(
      SourceText source, LayoutOptions options, Headers headers, int from, int to) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      Refusals.checkFile(source, diagnostics);
      Tokens tokens = Tokens.of(source, headers);

      Refusals.checkTokens(tokens, diagnostics);
      BraceBalance.check(tokens, diagnostics);
      ProtectedGaps protectedGaps = new ProtectedGaps(tokens, diagnostics);

      Gaps gaps = new Gaps(tokens, options, protectedGaps, diagnostics);
      if (options.classic()) {
        gaps.chooseWith(new ClassicLayout(tokens, options, gaps));
      } else {
        DefaultLayout.chooseGaps(tokens, options, gaps);
      }
      String text = new Printer(tokens, options, gaps).print(from, to);

      Verifier.check(tokens, text, !options.classic(), diagnostics);
      return new Result(text, diagnostics.inOrder(), false, significant(tokens));
    } catch (Abandoned e) {
      return new Result(source.text(), diagnostics.inOrder(), true, 0);
    }
  }

  /** The tokens of a text, for colouring it. A comment that is never closed runs to the end. */
  public static List<Lexeme> lexemes(SourceText source) {
    Tokens tokens = Tokens.of(source);
    List<Lexeme> lexemes = new ArrayList<>();
    for (int token = 0; token < tokens.count(); token++) {
      if (!tokens.kind(token).endsLine()) {
        lexemes.add(new Lexeme(tokens.kind(token).description(), tokens.span(token)));
      }
    }
    return lexemes;
  }

  private static int significant(Tokens tokens) {
    int count = 0;
    for (int token = 0; token < tokens.count(); token++) {
      count += tokens.is(token, Kind.COMMENT) || tokens.kind(token).endsLine() ? 0 : 1;
    }
    return count;
  }
}
