package translab.support.source;

import java.util.Arrays;

/** The text of one file. Positions are offsets into it; lines are worked out only on demand. */
public final class SourceText {
  /** The size of the largest file that a translator reads. */
  public static final int MAX_BYTES = 64 << 20;

  public static final int DEFAULT_TAB_WIDTH = 8;

  /** Some old editors end a file with it. */
  public static final char CTRL_Z = 0x1A;

  private final String name;
  private final String text;
  private int[] lineStarts;

  /** Takes the text exactly as it is. */
  public SourceText(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Takes text as people save it. Every line then ends in LF, and a final Ctrl-Z is gone. */
  public static SourceText asSaved(String name, String text) {
    int end = text.endsWith(CTRL_Z + "") ? text.length() - 1 : text.length();
    return new SourceText(name, text.substring(0, end).replace("\r\n", "\n").replace('\r', '\n'));
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  /** The number of lines, not counting the empty one after a final line end. */
  public int lineCount() {
    int[] starts = lineStarts();
    return starts[starts.length - 1] == text.length() ? starts.length - 1 : starts.length;
  }

  /** The line, counted from 1, that holds this offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** A whole line, without its line end. */
  public Span line(int number) {
    int[] starts = lineStarts();
    int start = starts[number - 1];
    int end = number < starts.length ? starts[number] - 1 : text.length();
    return span(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end);
  }

  /** The column, counted from 1, in which an editor shows this offset. */
  public int columnAt(int offset, int tabWidth) {
    int column = 0;
    for (int i = line(lineAt(offset)).start(); i < offset; i++) {
      if (text.charAt(i) == '\t') {
        column += tabWidth - column % tabWidth;
      } else if (!Character.isLowSurrogate(text.charAt(i))) {
        column++;
      }
    }
    return column + 1;
  }

  private int[] lineStarts() {
    if (lineStarts == null) {
      int[] starts = new int[64];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        if (endsLine(i)) {
          starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
          starts[count++] = i + 1;
        }
      }
      lineStarts = Arrays.copyOf(starts, count);
    }
    return lineStarts;
  }

  private boolean endsLine(int offset) {
    char c = text.charAt(offset);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
  }
}
