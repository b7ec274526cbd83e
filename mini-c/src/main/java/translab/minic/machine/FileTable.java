package translab.minic.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import translab.support.machine.Console;
import translab.support.machine.Folder;
import translab.support.machine.Folder.Failure;

/**
 * The files that the program has used, as it sees them. Each char is one byte. If there is a disk,
 * a file is read when it is first needed, and each change is passed on.
 */
final class FileTable {
  static final int LARGEST = 64 << 20;

  /** Compared by identity. Its name is null once it has been removed. */
  static final class Contents {
    final StringBuilder bytes = new StringBuilder();
    private String name;
  }

  private final Optional<Folder> disk;

  /** A name that has been removed has null. */
  private final Map<String, Contents> known = new HashMap<>();

  private final Map<Contents, Contents> copies = new HashMap<>();

  FileTable(Console console) {
    disk = console == null ? Optional.empty() : console.folder();
  }

  FileTable(FileTable original, Console console) {
    this(console);
    original.known.forEach((name, file) -> known.put(name, copyOf(file)));
  }

  /** What stands here for a file of the original. */
  Contents copyOf(Contents original) {
    if (original != null && !copies.containsKey(original)) {
      Contents copy = new Contents();
      copy.bytes.append(original.bytes);
      copy.name = original.name;
      copies.put(original, copy);
    }
    return copies.get(original);
  }

  /** Lets go of the original. */
  void endCopying() {
    copies.clear();
  }

  boolean hasDisk() {
    return disk.isPresent();
  }

  long bytesInUse() {
    return known.values().stream().mapToLong(it -> it == null ? 0 : it.bytes.length()).sum();
  }

  private String nameOf(String path) throws Failure {
    if (path.isEmpty()) {
      throw new Failure(Failure.MISSING);
    }
    return hasDisk()
        ? disk.orElseThrow().identify(Streams.decoded(path))
        : path.replaceFirst("^(\\./)+", "");
  }

  Contents find(String path) throws Failure {
    String name = nameOf(path);
    if (hasDisk() && !known.containsKey(name)) {
      byte[] bytes = disk.orElseThrow().read(name);
      add(name).bytes.append(new String(bytes, ISO_8859_1));
    }
    if (known.get(name) == null) {
      throw new Failure(Failure.MISSING);
    }
    return known.get(name);
  }

  boolean exists(String path) throws Failure {
    try {
      return find(path) != null;
    } catch (Failure failure) {
      if (failure.number != Failure.MISSING) {
        throw failure;
      }
      return false;
    }
  }

  /** Makes a file, or empties one. */
  Contents create(String path) throws Failure {
    String name = nameOf(path);
    if (hasDisk()) {
      disk.orElseThrow().write(name, 0, new byte[0], 0);
    }
    Contents file = known.get(name) == null ? add(name) : known.get(name);
    file.bytes.setLength(0);
    return file;
  }

  private Contents add(String name) {
    Contents file = new Contents();
    file.name = name;
    known.put(name, file);
    return file;
  }

  void write(Contents file, int position, String bytes) throws Failure {
    if (bytes.length() > LARGEST - position) {
      throw Faults.fileTooLarge();
    }
    int length = Math.max(file.bytes.length(), position + bytes.length());
    if (hasDisk() && file.name != null) {
      disk.orElseThrow().write(file.name, position, bytes.getBytes(ISO_8859_1), length);
    }
    file.bytes.append("\0".repeat(length - file.bytes.length()));
    file.bytes.replace(position, position + bytes.length(), bytes);
  }

  void remove(String path) throws Failure {
    String name = find(path).name;
    if (hasDisk()) {
      disk.orElseThrow().delete(name);
    }
    forget(name);
  }

  void rename(String path, String newPath) throws Failure {
    Contents file = find(path);
    String newName = nameOf(newPath);
    if (hasDisk()) {
      disk.orElseThrow().move(file.name, newName);
    }
    forget(file.name);
    forget(newName);
    file.name = newName;
    known.put(newName, file);
  }

  private void forget(String name) {
    Contents file = known.put(name, null);
    if (file != null) {
      file.name = null;
    }
  }
}
