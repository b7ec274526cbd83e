package translab.support.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Renderer;
import translab.support.source.Characters;
import translab.support.source.SourceText;
import translab.support.text.Text;

/** A running program's input, as characters, and its output, as UTF-8. */
public final class Console {
  public static final int END = -1;

  /** How the message of every fault about the input begins. */
  public static final String INVALID = "invalid input: ";

  private static final int FIRST_NOT_ASCII = 0x80;
  private static final int NOTHING = -2;
  private static final int LONGEST_WORD = 1000;

  private final IntSupplier input;
  private final OutputStream output;
  private Consumer<String> errors = this::print;
  private Consumer<Diagnostic> warnings =
      warning -> printError(new Renderer("", 8, false).text(warning));
  private Optional<Folder> folder = Optional.empty();

  /** Short texts and numbers pass through here, so that printing allocates no memory. */
  private final byte[] scratch = new byte[80];

  private int ahead = NOTHING;
  private long consumed;
  private long writes;

  /** The input gives one character at a time, then {@link #END}. */
  public Console(IntSupplier input, OutputStream output) {
    this.input = input;
    this.output = output;
  }

  /** An input that is all there at the start. */
  public static IntSupplier inputOf(String text) {
    var characters = SourceText.asSaved("", text).text().codePoints().iterator();
    return () -> characters.hasNext() ? characters.nextInt() : END;
  }

  /** Keeps what the program prints on its error stream apart from its output. */
  public Console withErrors(Consumer<String> errors) {
    this.errors = errors;
    return this;
  }

  /** Takes the warnings that a machine gives while it runs. */
  public Console withWarnings(Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
    return this;
  }

  public Console withFolder(Folder folder) {
    this.folder = Optional.of(folder);
    return this;
  }

  /** Empty if the program cannot reach a disk. */
  public Optional<Folder> folder() {
    return folder;
  }

  public void warn(Diagnostic warning) {
    warnings.accept(warning);
  }

  public void printError(String text) {
    errors.accept(text);
  }

  public void print(String text) {
    int length = text.length();
    boolean fits = length <= scratch.length;
    for (int i = 0; fits && i < length; i++) {
      fits = text.charAt(i) < FIRST_NOT_ASCII;
      scratch[i] = (byte) text.charAt(i);
    }
    if (fits) {
      write(scratch, 0, length);
    } else {
      write(text.getBytes(UTF_8));
    }
  }

  public void print(int number) {
    print(number, 0);
  }

  /** Spaces on the left fill the width, which is at most 80. */
  public void print(int number, int width) {
    int first = scratch.length;
    for (int rest = number; rest != 0 || first == scratch.length; rest /= 10) {
      scratch[--first] = (byte) ('0' + Math.abs(rest % 10));
    }
    if (number < 0) {
      scratch[--first] = '-';
    }
    while (scratch.length - first < width) {
      scratch[--first] = ' ';
    }
    write(scratch, first, scratch.length - first);
  }

  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int start, int length) {
    writes++;
    try {
      output.write(bytes, start, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  long writes() {
    return writes;
  }

  /** The next character, or {@link #END}, without consuming it. */
  public int peek() {
    if (ahead == NOTHING) {
      ahead = input.getAsInt();
    }
    if (ahead == Characters.NOT_UTF_8) {
      throw new Fault(INVALID + "it is not in UTF-8", "save the input as UTF-8");
    }
    return ahead;
  }

  /** The next character, or {@link #END}. */
  public int read() {
    int c = peek();
    if (c != END) {
      ahead = NOTHING;
      consumed++;
    }
    return c;
  }

  /** How many characters the program has read. */
  public long consumed() {
    return consumed;
  }

  public void skipWhiteSpace() {
    while (isWhiteSpace(peek())) {
      read();
    }
  }

  /** Reads the next character if it is one of these; gives it, or else an empty string. */
  public String readIf(String choices) {
    return peek() != END && choices.indexOf(peek()) >= 0 ? String.valueOf((char) read()) : "";
  }

  /** Reads as many digits as come next. */
  public String readDigits() {
    StringBuilder digits = new StringBuilder();
    while (peek() >= '0' && peek() <= '9' && digits.length() < LONGEST_WORD) {
      digits.append((char) read());
    }
    return digits.toString();
  }

  /** Reads white space, an optional sign and digits, and nothing after them. */
  public int readInteger(int least, int greatest) {
    skipWhiteSpace();
    String sign = readIf("+-");
    String digits = readDigits();
    if (digits.isEmpty()) {
      throw invalidInput("an integer", sign);
    }
    double value = Double.parseDouble(sign + digits); // exact as far as an int goes
    if (value < least || value > greatest) {
      throw new Fault(
          INVALID + "%s is outside %d..%d".formatted(Text.quote(sign + digits), least, greatest));
    }
    return (int) value;
  }

  /**
   * The fault for input that stops making sense at the next character.
   *
   * @param soFar the part of the offending word that has been read
   */
  public Fault invalidInput(String expected, String soFar) {
    String complaint = INVALID + "expected " + expected + ", found ";
    int c = peek();
    if (c != END && Characters.remedy(c) != null) {
      return new Fault(complaint + Characters.describe(c), Characters.remedy(c));
    }
    StringBuilder word = new StringBuilder(soFar);
    while (peek() != END && !isWhiteSpace(peek()) && word.length() < LONGEST_WORD) {
      word.appendCodePoint(read());
    }
    return new Fault(
        complaint + (word.isEmpty() ? "the end of the input" : Text.quote(word.toString())));
  }

  public static boolean isWhiteSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }
}
