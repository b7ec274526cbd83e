package translab.support.cli;

import java.io.UncheckedIOException;
import java.util.Locale;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Tool;

/**
 * The start and the end of every command: options, help, and failures that the input did not cause.
 */
public final class CommandLine {
  private static final int FRAMES_SHOWN = 6;

  private CommandLine() {}

  /** A success simply returns, because {@code System.exit} takes over 10 ms from Java 21 on. */
  public static void main(Tool tool, String[] words) {
    int status = runInProcess(new Driver(tool), words);
    if (status != 0) {
      System.exit(status);
    }
  }

  /** A command may have started threads, which must end with it. */
  public static void main(Command command, String[] words) {
    System.exit(runInProcess(command, words));
  }

  private static int runInProcess(Command command, String[] words) {
    Locale.setDefault(Locale.ROOT);
    return run(command, Terminal.ofProcess(), words).code();
  }

  public static Status run(Command command, Terminal terminal, String... words) {
    return DeepStack.compute(() -> guarded(command, terminal, words));
  }

  private static Status guarded(Command command, Terminal terminal, String[] words) {
    String name = command.manual().name();
    try {
      try {
        return dispatch(command, terminal, words);
      } finally {
        terminal.flush();
      }
    } catch (Refusal e) {
      return fail(terminal, name, e.getMessage(), Status.MISUSE);
    } catch (UncheckedIOException e) {
      String cause = Disk.cause(e.getCause());
      return Terminal.isClosedPipe(e.getCause())
          ? Status.SUCCESS
          : fail(terminal, name, "cannot use standard input or output: " + cause, Status.MISUSE);
    } catch (OutOfMemoryError e) {
      return fail(terminal, name, outOfMemory(), Status.MISUSE);
    } catch (StackOverflowError e) {
      String message =
          "an expression is too long; break it up. If none is, this recursion has no end:";
      return fail(terminal, name, message + frames(e), Status.INPUT_ERRORS);
    } catch (RuntimeException | AssertionError | LinkageError e) {
      return fail(terminal, name, "internal error: " + e + frames(e), Status.MISUSE);
    }
  }

  /** Names a size that is at least twice the present one. */
  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory: Java may use %d MB; allow it more, as with JDK_JAVA_OPTIONS=-Xmx%dg"
        .formatted(megabytes, (2 * megabytes + 1023) / 1024);
  }

  /** Where a translator, perhaps a student's, has crashed: the innermost calls in its own code. */
  private static String frames(Throwable failure) {
    boolean all = "1".equals(System.getenv("TRANSLAB_TRACE"));
    StringBuilder text = new StringBuilder();
    int shown = 0;
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (all || (isInTranslator(frame.getClassName()) && shown++ < FRAMES_SHOWN)) {
        text.append("\n    in ").append(frame);
      }
    }
    return all ? text.toString() : text + "\n    (set TRANSLAB_TRACE=1 to see all frames)";
  }

  private static boolean isInTranslator(String className) {
    return className.startsWith("translab.") && !className.startsWith("translab.support.cli.");
  }

  private static Status dispatch(Command command, Terminal terminal, String[] words)
      throws Refusal {
    Manual manual = command.manual();
    Arguments arguments = Arguments.parse(Help.flags(manual), command.standardise(words));
    if (arguments.settings().has(Flags.HELP)) {
      terminal.print(Help.text(manual));
    } else if (arguments.settings().has(Flags.VERSION)) {
      terminal.print(Help.title(manual));
    } else {
      return command.run(arguments, terminal);
    }
    return Status.SUCCESS;
  }

  /** For a command that was given nothing to work on. */
  public static Status usage(Manual manual, Terminal terminal) {
    terminal.printError(Help.text(manual));
    return Status.MISUSE;
  }

  private static Status fail(Terminal terminal, String name, String message, Status status) {
    terminal.printErrorAlone(name + ": error: " + message + "\n");
    return status;
  }
}
