package translab.support.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.IntSupplier;
import translab.support.debug.InputCancelled;
import translab.support.debug.Session;
import translab.support.debug.command.Debugger;
import translab.support.debug.command.User;
import translab.support.diagnostic.Renderer;
import translab.support.machine.Console;
import translab.support.machine.Folder;
import translab.support.machine.Program;
import translab.support.tool.Flags;
import translab.support.tool.Job;

/** {@code --debug}: the debugger and the program share one input and one output. */
final class Conversation implements User {
  private static final int STEP_LIMIT = 100_000_000;

  private final Terminal terminal;
  private final Optional<IntSupplier> inputFile;
  private final Keyboard keyboard;
  private boolean inMidLine;
  private PrimitiveIterator.OfInt typed = "".codePoints().iterator();

  /** Without an input file, the program asks the user. */
  Conversation(Terminal terminal, Optional<IntSupplier> inputFile) {
    this.terminal = terminal;
    this.inputFile = inputFile;
    this.keyboard = Keyboard.of(terminal);
  }

  /** Gives the session as the user left it. */
  Session debug(Program program, Job job, Optional<Folder> folder) {
    var session =
        new Session(
            program, job.source(), inputFile.orElse(this::ask), new ProgramOutput(), folder);
    boolean colour = terminal.colour() && Keyboard.isInteractive(terminal);
    var renderer = new Renderer(job.source().name(), job.tabWidth(), colour);
    long limit = Math.min(job.settings().number(Flags.MAX_STEPS, STEP_LIMIT), Integer.MAX_VALUE);
    var debugger = new Debugger(session, job.source(), renderer, (int) limit, this);
    try (keyboard) {
      debugger.start();
      while (command().map(debugger::execute).orElse(false)) {
        terminal.flush();
      }
    }
    return session;
  }

  private Optional<String> command() {
    while (true) {
      try {
        return prompt("(debug) ");
      } catch (InputCancelled cancelled) {
        show("To leave the debugger, type 'quit'.\n");
      }
    }
  }

  /** The program takes whole lines, so that it never reads the start of a command. */
  private int ask() {
    if (!typed.hasNext()) {
      typed = prompt("(input) ").map(line -> line + "\n").orElse("").codePoints().iterator();
    }
    return typed.hasNext() ? typed.nextInt() : Console.END;
  }

  private Optional<String> prompt(String prompt) {
    show("");
    return keyboard.readLine(prompt);
  }

  @Override
  public void show(String text) {
    terminal.print(inMidLine ? "\n" + text : text);
    inMidLine = false;
  }

  @Override
  public boolean wantsPause() {
    terminal.flush(); // this is asked often during a run, so output appears as it is written
    return keyboard.wasInterrupted();
  }

  @Override
  public boolean typesInput() {
    return inputFile.isEmpty();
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
