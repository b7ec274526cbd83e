package translab.support.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Renderer;
import translab.support.machine.Console;
import translab.support.machine.Program;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Settings;
import translab.support.tool.Tool;

/** Translates and runs a program with no files and no process, for tests and graders. */
public final class InMemory {
  /**
   * What happened.
   *
   * @param status the exit status that the command would have had
   * @param messages errors and warnings, as the command prints them
   * @param steps how many machine instructions were executed
   */
  public record Result(int status, String output, String messages, long steps) {}

  private InMemory() {}

  /**
   * Runs a program as {@code TOOL --run OPTIONS} would. Options that write files or listings have
   * no effect.
   *
   * @throws IllegalArgumentException if the tool has no such option
   */
  public static Result run(Tool tool, String source, String input, String... options) {
    return run(tool, source.getBytes(UTF_8), input, options);
  }

  /** The same for the bytes of a file, such as binary object code. */
  public static Result run(Tool tool, byte[] source, String input, String... options) {
    Job job =
        new Job(Encoding.source(tool, "program" + tool.suffix(), source), settings(tool, options));
    return DeepStack.compute(() -> execute(tool, job, input));
  }

  private static Settings settings(Tool tool, String[] options) {
    try {
      return Arguments.parse(tool.manual().flags(), options).passedOn(0).settings();
    } catch (Refusal e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Result execute(Tool tool, Job job, String input) {
    var output = new ByteArrayOutputStream();
    var terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), output, null, null, false);
    StringBuilder messages = new StringBuilder();
    Console console =
        new Console(new StandardInput(terminal.in(), output), output)
            .withErrors(messages::append)
            .withWarnings(job::report);
    boolean runs = !job.settings().has(Flags.CHECK);
    Optional<Program> program = job.withConsole(runs ? console : null).runOn(tool).program();
    long steps = 0;
    int exitStatus = 0;
    if (runs && program.isPresent()) {
      var machine = program.get().start(console);
      new Execution(machine, program.get().sourceMap(), job.settings(), terminal)
          .run(job::report)
          .ifPresent(job::report);
      steps = machine.steps();
      exitStatus = machine.exitStatus();
    }
    Renderer renderer = new Renderer(job.source().name(), job.tabWidth(), false);
    for (Diagnostic message : job.diagnostics().inOrder()) {
      messages.append(
          job.settings().has(Flags.JSON) ? renderer.json(message) : renderer.text(message));
    }
    int status = job.hasErrors() ? Status.of(job.diagnostics()).code() : exitStatus;
    return new Result(status, output.toString(UTF_8), messages.toString(), steps);
  }
}
