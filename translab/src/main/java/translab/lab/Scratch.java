package translab.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A temporary folder. It goes when it is closed, or when the user interrupts the command. */
final class Scratch implements AutoCloseable {
  private final Path folder;
  private final Thread onInterrupt = new Thread(this::delete);

  Scratch() throws IOException {
    folder = Files.createTempDirectory("translab-").toRealPath();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException interrupted) {
      // The hook is running already, and finds nothing left to do.
    }
  }

  private void delete() {
    FileUtils.deleteQuietly(folder.toFile());
  }
}
