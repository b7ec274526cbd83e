package translab.minic.machine;

/** The functions of stdio.h that work on an open stream or on a string. */
record Stdio(Streams streams, Memory memory) {
  private static final long EOF = -1;

  Long call(Arguments call) {
    return switch (call.function()) {
      case "printf", "fprintf", "sprintf", "snprintf", "scanf", "fscanf", "sscanf" ->
          formatted(call.function(), call);
      case "vprintf", "vfprintf", "vsprintf", "vsnprintf", "vscanf", "vfscanf", "vsscanf" ->
          formatted(call.function().substring(1), call.unpacked());
      case "putchar" -> put(streams.at(Streams.OUTPUT), call.get(0));
      case "putc", "fputc" -> put(file(call, 1), call.get(0));
      case "puts" -> write(streams.at(Streams.OUTPUT), call.string(0) + "\n");
      case "fputs" -> write(file(call, 1), call.string(0));
      case "perror" -> complain(call.get(0) == 0 ? "" : call.string(0));
      case "getchar" -> (long) streams.at(Streams.INPUT).read();
      case "getc", "fgetc" -> (long) file(call, 0).read();
      case "ungetc" -> unget(file(call, 1), call.get(0));
      case "fgets" -> getString(file(call, 2), call);
      case "getline" -> getLine(file(call, 2), call);
      case "fread" -> read(file(call, 3), call.get(0), call.get(1), call.get(2));
      case "fwrite" -> write(file(call, 3), call.get(0), call.get(1), call.get(2));
      case "fflush", "setbuf", "setvbuf" -> 0L; // nothing waits in a buffer
      case "feof" -> file(call, 0).isAtEnd ? 1L : 0L;
      case "ferror" -> file(call, 0).hasFailed ? 1L : 0L;
      case "clearerr" -> clear(file(call, 0));
      case "fseek", "fseeko" -> seek(file(call, 0), call.get(1), call.get(2));
      case "rewind" -> clear(file(call, 0)) + seek(file(call, 0), 0, 0);
      case "ftell", "ftello" -> file(call, 0).tell();
      case "fsetpos" -> seek(file(call, 0), memory.load(call.get(1), 8), 0);
      case "fgetpos" -> {
        call.store(1, 8, file(call, 0).tell());
        yield 0L;
      }
      default -> null;
    };
  }

  private long formatted(String function, Arguments call) {
    return switch (function) {
      case "printf" -> write(streams.at(Streams.OUTPUT), Printf.format(call, 0));
      case "fprintf" -> write(file(call, 0), Printf.format(call, 1));
      case "sprintf" -> store(call, -1, Printf.format(call, 1));
      case "snprintf" -> store(call, call.get(1), Printf.format(call, 2));
      case "scanf" -> new Scanf(streams.at(Streams.INPUT), call, 0).run();
      case "fscanf" -> new Scanf(file(call, 0), call, 1).run();
      default -> new Scanf(new Input.OfString(memory, call.get(0)), call, 1).run();
    };
  }

  private OpenFile file(Arguments call, int index) {
    return streams.of(call.get(index));
  }

  private static long write(OpenFile stream, String bytes) {
    return stream.write(bytes) ? bytes.length() : EOF;
  }

  private long write(OpenFile stream, long from, long size, long count) {
    return size != 0 && stream.write(memory.bytes(from, size * count)) ? count : 0;
  }

  private static long put(OpenFile stream, long c) {
    return stream.write(String.valueOf((char) (c & 0xFF))) ? c & 0xFF : EOF;
  }

  private long complain(String prefix) {
    return write(
        streams.at(Streams.ERROR),
        (prefix.isEmpty() ? "" : prefix + ": ") + Errno.text(memory) + "\n");
  }

  /** As much as fits, with a final zero, in a size that is an unsigned number. */
  private static long store(Arguments call, long size, String text) {
    if (size != 0) {
      call.storeBytes(
          0,
          0,
          (size < 0 || size > text.length() ? text : text.substring(0, (int) size - 1)) + '\0');
    }
    return text.length();
  }

  private static long unget(OpenFile stream, long c) {
    if (c != EOF) {
      stream.unread((int) c & 0xFF);
    }
    return c;
  }

  private static long getString(OpenFile stream, Arguments call) {
    String line = stream.read(call.get(1) - 1, '\n');
    return line.isEmpty() && call.get(1) != 1 ? 0 : call.storeBytes(0, 0, line + '\0');
  }

  /** The arguments point to a block from malloc and to its size. Both grow as the line needs. */
  private long getLine(OpenFile stream, Arguments call) {
    String line = stream.read(Ram.LIMIT, '\n');
    long block = memory.load(call.get(0), 8);
    if (block == 0 || memory.load(call.get(1), 8) <= line.length()) {
      memory.free(block);
      long size = Math.max(120, line.length() + 1);
      block = memory.allocate(size, Block.Kind.ALLOCATED, null);
      call.store(0, 8, block);
      call.store(1, 8, size);
    }
    memory.storeBytes(block, line.isEmpty() ? "" : line + '\0');
    return line.isEmpty() ? EOF : line.length();
  }

  private long read(OpenFile stream, long to, long size, long count) {
    String bytes = stream.read(size * count, Input.END);
    memory.storeBytes(to, bytes);
    return size == 0 ? 0 : bytes.length() / size;
  }

  private static long clear(OpenFile stream) {
    stream.isAtEnd = false;
    stream.hasFailed = false;
    return 0;
  }

  private long seek(OpenFile stream, long offset, long from) {
    return stream.seek(offset, from) ? 0 : Errno.fail(memory, Errno.INVALID, EOF);
  }
}
