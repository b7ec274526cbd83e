package translab.lab.system;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** A temporary folder. It goes when it is closed, or when the user interrupts the command. */
public final class Scratch implements AutoCloseable {
  private static final Path PARENT =
      Path.of(System.getenv().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir")));
  private static final long LEAST_MEGABYTES = 32;

  private final Path folder;
  private final Thread onInterrupt = new Thread(this::delete);

  public Scratch() throws IOException {
    requireRoom();
    folder = Files.createTempDirectory(PARENT, "translab-").toRealPath();
    try {
      Runtime.getRuntime().addShutdownHook(onInterrupt);
    } catch (IllegalStateException interrupted) {
      delete();
      awaitExit();
    }
  }

  /** On a full disk JavaCC writes half a parser and says nothing, so this is asked often. */
  static void requireRoom() throws IOException {
    if (PARENT.toFile().getUsableSpace() < LEAST_MEGABYTES << 20) {
      throw new IOException(
          "the folder for temporary files, %s, has less than %d MiB free; make room, or name another in TMPDIR"
              .formatted(PARENT, LEAST_MEGABYTES));
    }
  }

  public Path folder() {
    return folder;
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException interrupted) {
      awaitExit();
    }
  }

  private void delete() {
    delete(folder.toFile());
  }

  /** A submission may have taken the permissions from a folder that it made. */
  private static void delete(File file) {
    if (Files.isDirectory(file.toPath(), NOFOLLOW_LINKS)) {
      file.setReadable(true);
      file.setWritable(true);
      file.setExecutable(true);
      File[] entries = file.listFiles();
      for (File entry : entries == null ? new File[0] : entries) {
        delete(entry);
      }
    }
    file.delete();
  }

  /** Work that an interrupt has cut short must not go on to be written down as a mark. */
  private static void awaitExit() {
    while (true) {
      LockSupport.park();
    }
  }
}
