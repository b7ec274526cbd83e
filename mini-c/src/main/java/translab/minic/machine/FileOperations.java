package translab.minic.machine;

import translab.support.machine.Folder;

/** The functions that open, close and remove files, and those that work on descriptors. */
record FileOperations(Streams streams, Memory memory) {
  Long call(Arguments call) {
    try {
      return switch (call.function()) {
        case "fopen" -> streams.pointerTo(open(streams.newDescriptor(), call));
        case "freopen" -> {
          open(streams.of(call.get(2)).descriptor, call);
          yield call.get(2);
        }
        case "tmpfile" ->
            streams.pointerTo(
                streams.add(
                    streams.newDescriptor(), OpenFile.Mode.of("w+"), new FileTable.Contents()));
        case "fdopen" -> streams.pointerTo(descriptor(call));
        case "fileno" -> (long) streams.of(call.get(0)).descriptor;
        case "fclose" -> streams.close(streams.of(call.get(0)));
        case "remove", "unlink" -> {
          streams.files.remove(call.string(0));
          yield 0L;
        }
        case "rename" -> {
          streams.files.rename(call.string(0), call.string(1));
          yield 0L;
        }
        case "access" -> {
          streams.files.find(call.string(0));
          yield 0L;
        }
        case "open" -> open(call.string(0), OpenFile.Mode.of(call.get(1)));
        case "creat" -> open(call.string(0), OpenFile.Mode.of("w"));
        case "close" -> streams.close(descriptor(call));
        case "isatty" -> 0L;
        case "read" -> read(descriptor(call), call);
        case "write" ->
            descriptor(call).write(memory.bytes(call.get(1), call.get(2))) ? call.get(2) : -1;
        case "lseek" ->
            descriptor(call).seek(call.get(1), call.get(2)) ? descriptor(call).tell() : -1;
        default -> null;
      };
    } catch (Folder.Failure failure) {
      boolean givesPointer = call.function().matches("f.*open");
      return Errno.fail(memory, failure.number, givesPointer ? 0 : -1);
    }
  }

  private OpenFile open(int descriptor, Arguments call) throws Folder.Failure {
    if (!call.string(1).matches("[rwa].*")) {
      throw new Folder.Failure(Errno.INVALID);
    }
    return streams.open(descriptor, call.string(0), OpenFile.Mode.of(call.string(1)));
  }

  private long open(String path, OpenFile.Mode mode) throws Folder.Failure {
    return streams.open(streams.newDescriptor(), path, mode).descriptor;
  }

  private OpenFile descriptor(Arguments call) throws Folder.Failure {
    if (!streams.isOpen(call.get(0))) {
      throw new Folder.Failure(Errno.BAD_FILE);
    }
    return streams.at(call.get(0));
  }

  /** The console gives a line at a time, as a terminal does. */
  private long read(OpenFile stream, Arguments call) {
    String bytes = stream.read(call.get(2), stream.isConsole() ? '\n' : Input.END);
    memory.storeBytes(call.get(1), bytes);
    return stream.hasFailed ? -1 : bytes.length();
  }
}
