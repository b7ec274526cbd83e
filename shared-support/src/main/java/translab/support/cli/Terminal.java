package translab.support.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The standard streams and the working directory: the process's own, or a test's. */
public record Terminal(
    InputStream in, OutputStream out, OutputStream err, Path directory, boolean colour) {

  static Terminal ofProcess() {
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
        new FileOutputStream(FileDescriptor.err),
        Path.of(""),
        wantsColour());
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher does. */
  private static boolean wantsColour() {
    return Boolean.getBoolean("translab.terminal")
        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"));
  }

  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  public void write(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints a message on standard error, after whatever is waiting for standard output. */
  public void printError(String text) {
    try {
      flush();
    } finally {
      printErrorAlone(text);
    }
  }

  /** As {@link #printError}, for output that may have no end: a closed pipe stops the run. */
  void printOnErrorStream(String text) {
    flush();
    try {
      err.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      if (isClosedPipe(e)) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Java gives only the system's message. The launchers ask the system for English. */
  public static boolean isClosedPipe(IOException failure) {
    return String.valueOf(failure.getMessage()).contains("pipe");
  }

  void printErrorAlone(String text) {
    try {
      err.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      // There is no other place to report this.
    }
  }
}
