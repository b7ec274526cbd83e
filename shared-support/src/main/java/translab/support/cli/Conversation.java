package translab.support.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.IntSupplier;
import translab.support.debug.Debugger;
import translab.support.debug.Session;
import translab.support.diagnostic.Excerpt;
import translab.support.diagnostic.Renderer;
import translab.support.machine.Console;
import translab.support.machine.Program;
import translab.support.tool.Flags;
import translab.support.tool.Job;

/** {@code --debug}: the user, the debugger and the program take turns at one terminal. */
final class Conversation {
  private static final int PATIENCE = 100_000_000;

  private final Terminal terminal;
  private final Console keyboard;

  /** Nobody types a script, so its lines are echoed to make the output read as a dialogue. */
  @SuppressWarnings("SystemConsoleNull") // a Java that always has a console merely loses the echo
  private final boolean echoes = System.console() == null;

  private boolean inMidLine;
  private PrimitiveIterator.OfInt typed = "".codePoints().iterator();

  Conversation(Terminal terminal) {
    this.terminal = terminal;
    this.keyboard = Console.of(terminal.in(), terminal.out());
  }

  /** Gives the session as the user left it. Without an input of its own, the program asks. */
  Session debug(Program program, Job job, Optional<IntSupplier> input) {
    var session = new Session(program, job.source(), input.orElse(this::ask), new ProgramOutput());
    var renderer = new Renderer(job.source().name(), job.tabWidth(), terminal.colour() && !echoes);
    long patience = Math.min(job.settings().number(Flags.MAX_STEPS, PATIENCE), Integer.MAX_VALUE);
    var debugger = new Debugger(session, job.source(), renderer, (int) patience, this::say);
    debugger.greet();
    while (prompt("(debug) ").map(debugger::obey).orElse(false)) {
      terminal.flush();
    }
    return session;
  }

  /** The program takes whole lines, so that it never swallows the start of a command. */
  private int ask() {
    if (!typed.hasNext()) {
      typed = prompt("(input) ").map(line -> line + "\n").orElse("").codePoints().iterator();
    }
    return typed.hasNext() ? typed.nextInt() : Console.END;
  }

  private Optional<String> prompt(String prompt) {
    say(prompt);
    if (keyboard.peek() == Console.END) {
      terminal.print("\n");
      return Optional.empty();
    }
    StringBuilder line = new StringBuilder();
    for (int c = keyboard.read(); c != '\n' && c != Console.END; c = keyboard.read()) {
      line.appendCodePoint(c);
    }
    if (echoes) {
      terminal.print(Excerpt.printable(line.toString()) + "\n");
    }
    return Optional.of(line.toString());
  }

  private void say(String text) {
    terminal.print(inMidLine ? "\n" + text : text);
    inMidLine = false;
  }

  private final class ProgramOutput extends FilterOutputStream {
    ProgramOutput() {
      super(terminal.out());
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      inMidLine = length == 0 ? inMidLine : bytes[offset + length - 1] != '\n';
    }
  }
}
