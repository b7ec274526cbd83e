package translab.minic.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.support.machine.Console;
import translab.support.machine.Folder;

/** The open streams, by their descriptors. A FILE is a block whose name is its descriptor. */
final class Streams {
  static final List<String> STANDARD = List.of("stdin", "stdout", "stderr");
  static final int INPUT = 0;
  static final int OUTPUT = 1;
  static final int ERROR = 2;

  final Memory memory;
  final Console console;
  final FileTable files;
  private final Warnings warnings;
  private final Map<Integer, OpenFile> open = new HashMap<>();

  /** A descriptor is never used again, so that a FILE which was closed is always noticed. */
  private int lastDescriptor = ERROR;

  Streams(Memory memory, Console console, Warnings warnings) {
    this.memory = memory;
    this.console = console;
    this.warnings = warnings;
    this.files = new FileTable(console);
    for (int descriptor = INPUT; descriptor <= ERROR; descriptor++) {
      add(descriptor, OpenFile.Mode.of(descriptor == INPUT ? "r" : "w"), null);
    }
  }

  Streams(Streams original, Memory memory, Console console, Warnings warnings) {
    this.memory = memory;
    this.console = console;
    this.warnings = warnings;
    this.files = new FileTable(original.files, console);
    this.lastDescriptor = original.lastDescriptor;
    original.open.forEach((descriptor, stream) -> open.put(descriptor, new OpenFile(stream, this)));
    files.endCopying();
  }

  static String decoded(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  static String encoded(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  boolean isOpen(long descriptor) {
    return open.containsKey((int) descriptor);
  }

  OpenFile at(long descriptor) {
    if (!isOpen(descriptor)) {
      throw Faults.notAFile(1);
    }
    return open.get((int) descriptor);
  }

  OpenFile of(long pointer) {
    Block block = memory.blockOf(pointer);
    if (block == null || block.kind() != Block.Kind.FILE) {
      throw Faults.notAFile(pointer);
    }
    return at(Integer.parseInt(block.name()));
  }

  long pointerTo(OpenFile stream) {
    return memory.allocate(0, Block.Kind.FILE, "" + stream.descriptor);
  }

  int newDescriptor() {
    return ++lastDescriptor;
  }

  OpenFile open(int descriptor, String path, OpenFile.Mode mode) throws Folder.Failure {
    boolean mustLook = mode.mustBeNew() || !mode.creates() || !mode.empties();
    boolean exists = mustLook && files.exists(path);
    if (exists && mode.mustBeNew()) {
      throw new Folder.Failure(Errno.EXISTS);
    } else if (!exists && !mode.creates()) {
      if (!files.hasDisk()) {
        warnings.noDisk(memory.call().span(), decoded(path));
      }
      throw new Folder.Failure(Folder.Failure.MISSING);
    }
    return add(descriptor, mode, exists && !mode.empties() ? files.find(path) : files.create(path));
  }

  OpenFile add(int descriptor, OpenFile.Mode mode, FileTable.Contents file) {
    open.put(descriptor, new OpenFile(this, descriptor, mode, file));
    return open.get(descriptor);
  }

  /** The standard streams stay usable. The result is 0, for the library to pass on. */
  long close(OpenFile stream) {
    if (stream.descriptor > ERROR) {
      open.remove(stream.descriptor);
    }
    return 0;
  }
}
