package translab.minic.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import translab.support.machine.Console;
import translab.support.machine.Folder;

/** A stream: a file or the console, and how far the program has got in it. */
final class OpenFile implements Input {
  /** What a stream is opened for. */
  record Mode(
      boolean reads,
      boolean writes,
      boolean appends,
      boolean creates,
      boolean empties,
      boolean mustBeNew) {
    /** From a mode of fopen. */
    static Mode of(String letters) {
      boolean isRead = letters.startsWith("r");
      boolean isBoth = letters.contains("+");
      return new Mode(
          isRead || isBoth,
          !isRead || isBoth,
          letters.startsWith("a"),
          !isRead,
          letters.startsWith("w"),
          !isRead && letters.contains("x"));
    }

    /** From the flags of open, which fcntl.h defines. */
    static Mode of(long flags) {
      return new Mode(
          (flags & 3) != 1,
          (flags & 3) != 0,
          (flags & 0x400) != 0,
          (flags & 0x40) != 0,
          (flags & 0x200) != 0,
          (flags & 0xC0) == 0xC0);
    }
  }

  final int descriptor;
  boolean isAtEnd;
  boolean hasFailed;
  private final Streams streams;
  private final Mode mode;

  /** Null for the console. */
  private final FileTable.Contents file;

  /** Bytes to be read before any others, the last first. */
  private final StringBuilder waiting = new StringBuilder();

  private int position;

  OpenFile(Streams streams, int descriptor, Mode mode, FileTable.Contents file) {
    this.streams = streams;
    this.descriptor = descriptor;
    this.mode = mode;
    this.file = file;
    this.position = mode.appends() && !mode.reads() ? (int) length() : 0;
  }

  OpenFile(OpenFile original, Streams streams) {
    this(streams, original.descriptor, original.mode, streams.files.copyOf(original.file));
    waiting.append(original.waiting);
    position = original.position;
    isAtEnd = original.isAtEnd;
    hasFailed = original.hasFailed;
  }

  boolean isConsole() {
    return file == null;
  }

  @Override
  public int read() {
    if (!mode.reads()) {
      fail(Errno.BAD_FILE);
      return END;
    } else if (waiting.isEmpty() && position < length()) {
      return file.bytes.charAt(position++);
    } else if (waiting.isEmpty() && isConsole() && streams.console.peek() != Console.END) {
      String character = new StringBuilder().appendCodePoint(streams.console.read()).toString();
      waiting.append(new StringBuilder(Streams.encoded(character)).reverse());
    }
    isAtEnd = waiting.isEmpty();
    int c = isAtEnd ? END : waiting.charAt(waiting.length() - 1);
    waiting.setLength(Math.max(0, waiting.length() - 1));
    return c;
  }

  @Override
  public void unread(int c) {
    waiting.append((char) c);
    isAtEnd = false;
  }

  /** At most so many bytes, and none after the byte {@code last}. */
  String read(long most, int last) {
    StringBuilder bytes = new StringBuilder();
    while (bytes.length() < most) {
      int c = read();
      if (c != END) {
        bytes.append((char) c);
      }
      if (c == END || c == last) {
        break;
      }
    }
    return bytes.toString();
  }

  /** The result says whether it could be done. */
  boolean write(String bytes) {
    if (!mode.writes()) {
      return fail(Errno.BAD_FILE);
    } else if (!isConsole()) {
      seek(mode.appends() ? length() : tell());
      try {
        streams.files.write(file, position, bytes);
      } catch (Folder.Failure failure) {
        return fail(failure.number);
      }
      position += bytes.length();
    } else if (descriptor == Streams.ERROR) {
      streams.console.printError(Streams.decoded(bytes));
    } else {
      streams.console.write(bytes.getBytes(ISO_8859_1));
    }
    return true;
  }

  private boolean fail(int number) {
    hasFailed = true;
    Errno.fail(streams.memory, number, 0);
    return false;
  }

  long tell() {
    return isConsole() ? -1 : position - waiting.length();
  }

  private long length() {
    return isConsole() ? 0 : file.bytes.length();
  }

  /** From the start (0), from the present position (1) or from the end (2). */
  boolean seek(long offset, long from) {
    return seek(offset + (from == 0 ? 0 : from == 1 ? tell() : length()));
  }

  private boolean seek(long target) {
    if (isConsole() || target < 0 || target > FileTable.LARGEST) {
      return false;
    }
    position = (int) target;
    waiting.setLength(0);
    isAtEnd = false;
    return true;
  }
}
