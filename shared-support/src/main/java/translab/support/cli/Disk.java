package translab.support.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import org.apache.commons.io.IOUtils;
import translab.support.source.SourceText;

/** Reads and writes the files that users name. A file is written whole or not at all. */
public final class Disk {
  private static final int MOST_LINKS = 40;

  private final Path directory;

  /** Null if no name can stand for standard output. */
  private final Terminal terminal;

  public Disk(Path directory) {
    this.directory = directory;
    this.terminal = null;
  }

  public Disk(Terminal terminal) {
    this.directory = terminal.directory();
    this.terminal = terminal;
  }

  public Path path(String name) throws Refusal {
    try {
      return directory.resolve(name);
    } catch (InvalidPathException e) {
      throw new Refusal("cannot use the file name '" + name + "'; is the locale a UTF-8 one?");
    }
  }

  public byte[] read(String name) throws Refusal {
    try {
      return read(path(name));
    } catch (IOException e) {
      throw new Refusal("cannot read '" + name + "': " + cause(e));
    }
  }

  static byte[] read(Path file) throws IOException {
    if (Files.size(file) > SourceText.MAX_BYTES) {
      throw tooLarge();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return readAll(in);
    }
  }

  public static byte[] readStandardInput(Terminal terminal) throws Refusal {
    try {
      return readAll(terminal.in());
    } catch (IOException e) {
      throw new Refusal("cannot read standard input: " + cause(e));
    }
  }

  private static byte[] readAll(InputStream in) throws IOException {
    var bytes = new ByteArrayOutputStream();
    if (IOUtils.copyLarge(in, bytes, 0, SourceText.MAX_BYTES + 1L) > SourceText.MAX_BYTES) {
      throw tooLarge();
    }
    return bytes.toByteArray();
  }

  private static IOException tooLarge() {
    return new IOException("it is larger than the limit of 64 MiB");
  }

  /** Whether two names lead to one file, which need not exist yet. */
  public boolean isSame(String first, String second) throws Refusal {
    try {
      return Files.isSameFile(path(first), path(second)) && Files.isRegularFile(path(first));
    } catch (IOException oneIsMissing) {
      return path(first).normalize().equals(path(second).normalize());
    }
  }

  /** Writes through symbolic links, and keeps the permissions of a file that it replaces. */
  public void write(String name, byte[] bytes) throws Refusal {
    writeLike(name, bytes, name);
  }

  /** As {@link #write}, but with the permissions and owner of the file {@code model}. */
  public void writeLike(String name, byte[] bytes, String model) throws Refusal {
    Path file = path(name);
    try {
      if (isStream(file, "/dev/stdout")) {
        terminal.write(bytes);
      } else if (isStream(file, "/dev/stderr")) {
        terminal.flush();
        terminal.err().write(bytes);
      } else if (file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd")) {
        Files.write(file, bytes, APPEND); // a file that the shell has opened
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        Files.write(file, bytes); // a device or a pipe, which must not be replaced
      } else {
        replace(followLinks(file), bytes, path(model));
      }
    } catch (IOException e) {
      throw new Refusal("cannot write '" + name + "': " + cause(e));
    }
  }

  /** To replace the file that a stream is redirected to would lose the rest of that stream. */
  private boolean isStream(Path file, String stream) {
    try {
      return terminal != null && Files.isSameFile(file, Path.of(stream));
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  private static Path followLinks(Path link) throws IOException {
    Path file = link;
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private static void replace(Path file, byte[] bytes, Path model) throws IOException {
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = file.resolveSibling(".translab-" + Long.toHexString(System.nanoTime()) + ".tmp");
    FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
    try {
      try (channel) {
        copyPermissions(model, draft);
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        channel.force(false);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyPermissions(Path model, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(model)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(model, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notOursToGive) {
      // The new file belongs to whoever wrote it, as after an edit.
    }
  }

  /** What went wrong, in words for a message that already names the file. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException about ? about.getReason() : e.getMessage();
    return reason == null || reason.isEmpty()
        ? "input/output error"
        : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }
}
