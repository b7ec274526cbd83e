package translab.support.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.IntSupplier;
import translab.support.diagnostic.Excerpt;
import translab.support.machine.Console;

/** Reads the debugger's lines as they come. At a terminal, {@link LineEditor} does it instead. */
class Keyboard implements AutoCloseable {
  final Terminal terminal;
  private final IntSupplier input;

  /** Nobody types a script, so its lines are printed to make the output read as a dialogue. */
  private final boolean echoes;

  Keyboard(Terminal terminal) {
    this.terminal = terminal;
    this.input = new StandardInput(terminal.in(), terminal.out());
    this.echoes = !isInteractive(terminal);
  }

  static Keyboard of(Terminal terminal) {
    try {
      return isInteractive(terminal) ? LineEditor.open(terminal) : new Keyboard(terminal);
    } catch (IOException | IllegalStateException unsupportedTerminal) {
      return new Keyboard(terminal);
    }
  }

  /** Java 22 to 24 have a console even without a terminal. They have a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isInteractive(Terminal terminal) {
    if (!(terminal.in() instanceof FileInputStream) || System.console() == null) {
      return false;
    }
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** Gives nothing at the end of the input. */
  Optional<String> readLine(String prompt) {
    terminal.print(prompt);
    int first = input.getAsInt();
    if (first == Console.END) {
      terminal.print("\n");
      return Optional.empty();
    }
    StringBuilder line = new StringBuilder();
    for (int c = first; c != '\n' && c != Console.END; c = input.getAsInt()) {
      line.appendCodePoint(c);
    }
    if (echoes) {
      terminal.print(Excerpt.printable(line.toString()) + "\n");
    }
    return Optional.of(line.toString());
  }

  /** Whether Ctrl-C has been pressed since the last prompt. */
  boolean wasInterrupted() {
    return false;
  }

  @Override
  public void close() {}
}
