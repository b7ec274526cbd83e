package translab.support.debug;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntSupplier;
import translab.support.machine.Console;
import translab.support.machine.Folder;

/** Keeps a program's input and counts its output, so that any part of its run can be repeated. */
public final class Recording {
  /**
   * How far the program had come at some moment.
   *
   * @param asked counts also a character that it only looked at, and the end of the input
   * @param changes to files
   */
  record Position(int read, int asked, long written, long changes) {
    static final Position START = new Position(0, 0, 0, 0);
  }

  private final IntSupplier input;
  private final OutputStream output;
  private final Optional<RecordedFolder> folder;
  private int[] characters = new int[256];
  private int recorded;
  private boolean ended;
  private boolean muted;

  private Console console;
  private int firstRead;
  private int nextRead;
  private int asked;
  private long written;

  Recording(IntSupplier input, OutputStream output, Optional<Folder> folder) {
    this.input = input;
    this.output = output;
    this.folder = folder.map(RecordedFolder::new);
  }

  /** A console that continues from the position. It replaces the one before. */
  Console resume(Position position) {
    firstRead = position.read();
    nextRead = position.read();
    asked = position.asked();
    written = position.written();
    console = new Console(this::read, new CountedOutput());
    folder.ifPresent(files -> files.asked = position.changes());
    folder.ifPresent(console::withFolder);
    return console;
  }

  /** A character that the program has only peeked at does not count as read. */
  Position position() {
    return new Position(
        firstRead + (int) console.consumed(),
        asked,
        written,
        folder.map(it -> it.asked).orElse(0L));
  }

  /** While muted, output is counted but goes nowhere. */
  void mute(boolean muted) {
    this.muted = muted;
  }

  public boolean isEmpty() {
    return recorded == 0 && !ended;
  }

  /** Whether the program has, by this point of its run, asked for the character at an index. */
  public boolean hasAskedFor(int index) {
    return asked > index;
  }

  /** The index at which the last line begins. The end of the input counts as a line. */
  public int lastLine() {
    int start = ended ? recorded : Math.max(0, recorded - 1);
    while (!ended && start > 0 && characters[start - 1] != '\n') {
      start--;
    }
    return start;
  }

  /** Drops the last line. The program must be at a point where it has not yet asked for that. */
  public void forgetLastLine() {
    int start = lastLine();
    while (!ended && characters[recorded - 1] != '\n') {
      keep(input.getAsInt()); // the rest of the line is dropped too
    }
    recorded = start;
    folder.ifPresent(RecordedFolder::forgetLaterChanges);
    ended = false;
  }

  private int read() {
    if (nextRead == recorded && !ended) {
      keep(input.getAsInt());
    }
    asked = Math.max(asked, nextRead + 1);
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
