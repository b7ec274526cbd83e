package translab.support.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import translab.support.machine.Fault;
import translab.support.machine.Folder;
import translab.support.source.SourceText;
import translab.support.text.Text;

/** The files under one directory. What a program writes goes to the disk at once. */
public final class WorkingFolder implements Folder, AutoCloseable {
  private static final int MOST_OPEN = 32;

  private final Path directory;
  private final Map<String, FileChannel> open = new HashMap<>();

  public WorkingFolder(Path directory) {
    this.directory = directory.toAbsolutePath();
  }

  @Override
  public String identify(String path) {
    try {
      Path root = directory.toRealPath();
      Path file = withoutLinks(root.resolve(path));
      if (file.startsWith(root)) {
        return root.relativize(file).toString();
      }
    } catch (IOException | InvalidPathException e) {
      throw new Fault("the machine cannot find out where the file " + Text.quote(path) + " is");
    }
    throw new Fault(
        "the file " + Text.quote(path) + " is outside the working directory",
        "on the machine, a program can use only the files under that directory");
  }

  /** The last parts of the path need not exist. */
  private static Path withoutLinks(Path file) throws IOException {
    if (Files.exists(file, NOFOLLOW_LINKS)) {
      return file.toRealPath();
    }
    Path plain = withoutLinks(file.getParent()).resolve(file.getFileName()).normalize();
    return Files.exists(plain, NOFOLLOW_LINKS) ? plain.toRealPath() : plain;
  }

  @Override
  public byte[] read(String name) throws Failure {
    Path file = directory.resolve(name);
    try {
      if (Files.size(file) > SourceText.MAX_BYTES) {
        throw new Fault(
            "the file " + Text.quote(name) + " is larger than the machine's limit of 64 MiB");
      }
      return Disk.read(file);
    } catch (IOException e) {
      throw failure(e, name);
    }
  }

  @Override
  public void write(String name, int position, byte[] bytes, int length) throws Failure {
    try {
      FileChannel channel = channel(name);
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        channel.write(rest, (long) position + rest.position());
      }
      channel.truncate(length);
    } catch (IOException e) {
      throw failure(e, name);
    }
  }

  private FileChannel channel(String name) throws IOException {
    if (!open.containsKey(name)) {
      if (open.size() == MOST_OPEN) {
        close();
      }
      open.put(name, FileChannel.open(directory.resolve(name), CREATE, WRITE));
    }
    return open.get(name);
  }

  @Override
  public void move(String name, String newName) throws Failure {
    close();
    try {
      Files.move(directory.resolve(name), directory.resolve(newName), ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(e, newName);
    }
  }

  @Override
  public void delete(String name) throws Failure {
    close();
    try {
      Files.delete(directory.resolve(name));
    } catch (IOException e) {
      throw failure(e, name);
    }
  }

  private Failure failure(IOException e, String name) {
    if (Files.isDirectory(directory.resolve(name))) {
      return new Failure(Failure.IS_A_FOLDER);
    } else if (e instanceof NoSuchFileException) {
      return new Failure(Failure.MISSING);
    }
    return new Failure(e instanceof AccessDeniedException ? Failure.DENIED : Failure.INPUT_OUTPUT);
  }

  /** The folder can still be used afterwards. */
  @Override
  public void close() {
    open.values().forEach(IOUtils::closeQuietly);
    open.clear();
  }
}
