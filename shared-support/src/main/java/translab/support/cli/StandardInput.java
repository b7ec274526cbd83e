package translab.support.cli;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.function.IntSupplier;
import translab.support.machine.Console;
import translab.support.source.SourceText;

/**
 * What a program reads, a character at a time. As in {@link SourceText#asSaved}, every line ends in
 * LF, and a final Ctrl-Z is dropped. The output is flushed before each wait, so a prompt is seen.
 */
final class StandardInput implements IntSupplier {
  private final InputStream in;
  private final Flushable output;
  private final CharBuffer buffer = CharBuffer.allocate(8192).limit(0);
  private Reader reader;
  private boolean exhausted;
  private boolean afterCarriageReturn;

  StandardInput(InputStream in, Flushable output) {
    this.in = in;
    this.output = output;
  }

  @Override
  public int getAsInt() {
    int c = next();
    if (c == '\n' && afterCarriageReturn) {
      c = next();
    }
    afterCarriageReturn = c == '\r';
    if (c == SourceText.CTRL_Z && !hasNext()) {
      return Console.END;
    }
    if (Character.isHighSurrogate((char) c)) {
      return Character.toCodePoint((char) c, (char) next());
    }
    return c == '\r' ? '\n' : c;
  }

  private int next() {
    return hasNext() ? buffer.get() : Console.END;
  }

  private boolean hasNext() {
    try {
      if (!buffer.hasRemaining() && !exhausted) {
        output.flush();
        exhausted = reader().read(buffer.clear()) < 0;
        buffer.flip();
      }
      return buffer.hasRemaining();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Reader reader() throws IOException {
    if (reader == null) {
      byte[] start = new byte[buffer.capacity()];
      int count = in.read(start);
      reader = count < 0 ? Reader.nullReader() : Encoding.reader(Arrays.copyOf(start, count), in);
    }
    return reader;
  }
}
