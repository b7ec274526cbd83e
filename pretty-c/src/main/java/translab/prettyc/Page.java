package translab.prettyc;

/** The formatted text so far. */
final class Page {
  private final Tokens tokens;
  private final Style style;
  private final StringBuilder text;

  /** Few tokens need to know their column, so the text is measured only on demand. */
  private int measured;

  private int column;

  Page(Tokens tokens, Style style) {
    this.tokens = tokens;
    this.style = style;
    int length = tokens.source().length();
    text = new StringBuilder(length + length / 8);
  }

  void copyToken(int token) {
    text.append(tokens.source(), tokens.start(token), tokens.end(token));
    if (tokens.is(token, Kind.LINE_END)) {
      measured = text.length();
      column = 0;
    }
  }

  void copyGapBefore(int token) {
    text.append(tokens.source(), tokens.end(token - 1), tokens.start(token));
  }

  void write(Gap gap) {
    repeat('\t', style.indent == 0 ? gap.levels() : 0);
    repeat(' ', gap.levels() * style.indent + gap.spaces());
  }

  /** How many columns of the current line are used. */
  int column() {
    column = Encodings.columnAfter(text, measured, text.length(), column, style.tabWidth);
    measured = text.length();
    return column;
  }

  String text() {
    return text.toString();
  }

  private void repeat(char c, int times) {
    for (int i = 0; i < times; i++) {
      text.append(c);
    }
  }
}
