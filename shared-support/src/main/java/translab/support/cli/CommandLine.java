package translab.support.cli;

import java.io.UncheckedIOException;
import java.util.Locale;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Tool;

/** The start and the end of every command: options, help, and failures that are nobody's input. */
public final class CommandLine {
  private CommandLine() {}

  public static void main(Tool tool, String[] words) {
    main(new Driver(tool), words);
  }

  public static void main(Command command, String[] words) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(command, Terminal.ofProcess(), words).code());
  }

  public static Status run(Command command, Terminal terminal, String... words) {
    return new DeepStack<Status>() {
      @Override
      Status compute() {
        return guarded(command, terminal, words);
      }
    }.get();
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
      return cause.contains("pipe")
          ? Status.SUCCESS
          : fail(terminal, name, "cannot use standard input or output: " + cause, Status.MISUSE);
    } catch (OutOfMemoryError e) {
      String advice = "out of memory; allow Java more, as with JDK_JAVA_OPTIONS=-Xmx4g";
      return fail(terminal, name, advice, Status.MISUSE);
    } catch (StackOverflowError e) {
      return fail(terminal, name, "an expression is too long; break it up", Status.INPUT_ERRORS);
    } catch (RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      String place = trace.length == 0 ? "" : " in " + trace[0];
      return fail(terminal, name, "internal error: " + e + place, Status.MISUSE);
    }
  }

  private static Status dispatch(Command command, Terminal terminal, String[] words)
      throws Refusal {
    Manual manual = command.manual();
    Arguments arguments = Arguments.parse(Help.flags(manual), words);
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
