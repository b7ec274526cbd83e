package translab.support.debug;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntSupplier;
import translab.support.machine.Console;

/** A program's dealings with the world, kept so that any part of its run can be repeated. */
final class Recording {
  /** How many characters had been read, and how many bytes written, at some moment. */
  record Position(int read, long written) {
    static final Position START = new Position(0, 0);
  }

  private final IntSupplier input;
  private final OutputStream output;
  private int[] characters = new int[256];
  private int recorded;
  private boolean ended;
  private boolean muted;

  private Console console;
  private int firstRead;
  private int nextRead;
  private long written;

  Recording(IntSupplier input, OutputStream output) {
    this.input = input;
    this.output = output;
  }

  /** A console that carries on from the position. It replaces the one before. */
  Console resume(Position position) {
    firstRead = position.read();
    nextRead = position.read();
    written = position.written();
    console = new Console(this::read, new CountedOutput());
    return console;
  }

  /** A character that the program has only peeked at does not count as read. */
  Position position() {
    return new Position(firstRead + (int) console.consumed(), written);
  }

  /** While muted, output is counted but goes nowhere. */
  void mute(boolean muted) {
    this.muted = muted;
  }

  private int read() {
    if (nextRead == recorded && !ended) {
      keep(input.getAsInt());
    }
    return nextRead < recorded ? characters[nextRead++] : Console.END;
  }

  private void keep(int c) {
    if (c == Console.END) {
      ended = true;
      return;
    }
    if (recorded == characters.length) {
      characters = Arrays.copyOf(characters, 2 * recorded);
    }
    characters[recorded++] = c;
  }

  private final class CountedOutput extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      written += length;
      if (!muted) {
        output.write(bytes, offset, length);
      }
    }
  }
}
