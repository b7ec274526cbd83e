package translab.prettyc;

import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostics;
import translab.support.source.SourceText;

/** Scans the formatted text, and gives up unless it is the source with other spaces and tabs. */
final class Proofreader implements Scanner.Listener {
  private final Tokens tokens;
  private final String formatted;
  private int expected;
  private int previousEnd;
  private boolean faithful = true;

  private Proofreader(Tokens tokens, String formatted) {
    this.tokens = tokens;
    this.formatted = formatted;
  }

  static void check(Tokens tokens, String formatted, Diagnostics diagnostics) {
    if (formatted.equals(tokens.source())) {
      return;
    }
    Proofreader reader = new Proofreader(tokens, formatted);
    Scanner.scan(new SourceText("", formatted), reader);
    if (!reader.faithful) {
      throw diagnostics.abandon(
          Diagnostic.error(tokens.span(reader.expected), "formatting would change the program here")
              .help(
                  "the file is left as it was; this is a fault in pretty-c, so please report it"));
    }
  }

  @Override
  public void token(Kind kind, int start, int end) {
    faithful = faithful && tokens.is(expected, kind) && sameText(start, end) && sameGap(start);
    expected += faithful ? 1 : 0;
    previousEnd = end;
  }

  private boolean sameText(int start, int end) {
    return end - start == tokens.end(expected) - tokens.start(expected)
        && formatted.regionMatches(start, tokens.source(), tokens.start(expected), end - start);
  }

  private boolean sameGap(int start) {
    int sourceEnd = expected == 0 ? 0 : tokens.end(expected - 1);
    return withoutBlanks(formatted, previousEnd, start)
        .equals(withoutBlanks(tokens.source(), sourceEnd, tokens.start(expected)));
  }

  private static String withoutBlanks(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) != ' ' && text.charAt(i) != '\t') {
        return text.substring(i, to).replace(" ", "").replace("\t", "");
      }
    }
    return "";
  }
}
