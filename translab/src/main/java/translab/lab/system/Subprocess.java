package translab.lab.system;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs a program that cannot be trusted to stop, or to stop printing. The seconds are processor
 * time.
 */
public final class Subprocess {
  private static final int MOST_OUTPUT = 1 << 20;
  private static final int KILLED = 128 + 9;

  /** How the sandbox's programs and Java say that they could not start. */
  private static final Pattern NOT_STARTED =
      Pattern.compile(
          "\\A(bwrap|setpriv|prlimit): .*|\\AError occurred during initialization of VM\\s+.*"
              + "|(?m:^# There is insufficient memory for the Java Runtime.*)");

  /** How long the pipes may stay open after the end. A child process could keep them for ever. */
  private static final long MILLISECONDS_TO_CLOSE = 2000;

  /**
   * What a program did.
   *
   * @param stopped why we stopped it, if it did not end by itself
   */
  public record Result(Optional<String> stopped, int status, String output, String errors) {
    public boolean succeeded() {
      return stopped.isEmpty() && status == 0;
    }

    /** The same, with the files of a temporary folder named as if it were the working one. */
    public Result relativeTo(Path folder) {
      String prefix = folder + "/";
      return new Result(stopped, status, output.replace(prefix, ""), errors.replace(prefix, ""));
    }
  }

  /** Looks at a running program now and then, and gives a reason if it must be stopped. */
  interface Watcher {
    Optional<String> look(ProcessHandle process);
  }

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(Subprocess::kill)));
  }

  private Subprocess() {}

  static Result run(ProcessBuilder builder, long seconds) throws IOException {
    return run(builder, seconds, process -> Optional.empty());
  }

  static Result run(ProcessBuilder builder, long seconds, Watcher watcher) throws IOException {
    return run(builder, new Stopwatch(seconds, Stopwatch.clockSecondsFor(seconds)), watcher);
  }

  static Result run(ProcessBuilder builder, Stopwatch stopwatch, Watcher watcher)
      throws IOException {
    Process process = start(builder);
    try {
      process.getOutputStream().close();
      Capture output = new Capture(process, process.getInputStream());
      Capture errors = new Capture(process, process.getErrorStream());
      output.start();
      errors.start();
      Optional<String> stopped = await(process, stopwatch, watcher);
      kill(process.toHandle());
      int status = process.waitFor();
      output.join(MILLISECONDS_TO_CLOSE);
      errors.join(MILLISECONDS_TO_CLOSE);
      if (output.isFull() || errors.isFull()) {
        stopped = Optional.of("printed more than 1 MiB");
      }
      Scratch.requireRoom();
      return conclusive(new Result(stopped, status, output.text(), errors.text()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      kill(process.toHandle());
    }
  }

  private static Result conclusive(Result result) throws Inconclusive {
    if (result.stopped().isEmpty() && result.status() == KILLED) {
      throw new Inconclusive("it was killed, as happens when the machine runs out of memory");
    }
    Matcher failure = NOT_STARTED.matcher(result.errors() + result.output());
    if (result.status() != 0 && failure.find()) {
      throw new Inconclusive(failure.group().replace('\n', ' '));
    }
    return result;
  }

  /**
   * While a process starts, it holds every file that we have open. If another thread has just
   * written one of them, Linux refuses to run it ("Text file busy"). So one starts at a time.
   */
  private static synchronized Process start(ProcessBuilder builder) throws IOException {
    return builder.start();
  }

  private static Optional<String> await(Process process, Stopwatch stopwatch, Watcher watcher)
      throws InterruptedException, IOException {
    while (!process.waitFor(Stopwatch.MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
      Scratch.requireRoom();
      Optional<String> reason =
          stopwatch.look(process.toHandle()).or(() -> watcher.look(process.toHandle()));
      if (reason.isPresent()) {
        return reason;
      }
    }
    return watcher.look(process.toHandle());
  }

  /** The children are listed first, because they cannot be found once their parent is gone. */
  private static void kill(ProcessHandle process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Keeps what comes down a pipe, and kills the process if that is too much. */
  private static final class Capture extends Thread {
    private final Process process;
    private final InputStream pipe;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Capture(Process process, InputStream pipe) {
      this.process = process;
      this.pipe = pipe;
      setDaemon(true);
    }

    @Override
    public void run() {
      byte[] buffer = new byte[8192];
      try (pipe) {
        for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
          bytes.write(buffer, 0, count);
          if (isFull()) {
            kill(process.toHandle());
            return;
          }
        }
      } catch (IOException closed) {
        // What came before it closed is all there is.
      }
    }

    boolean isFull() {
      return bytes.size() > MOST_OUTPUT;
    }

    String text() {
      return Folders.text(bytes.toByteArray());
    }
  }
}
