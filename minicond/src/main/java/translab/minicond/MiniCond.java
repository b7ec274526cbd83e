package translab.minicond;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code minicond} command. The parser itself runs the program: see MiniCond.jj. */
public final class MiniCond extends Tool {
  public MiniCond() {
    super(
        "minicond",
        Role.INTERPRETER,
        ".m",
        "runs a minicalc program that may also compare and choose",
        "leap-year.m",
        Flags.SYMBOLS);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new MiniCond(), arguments);
  }

  /** The job has the source text and the options, and it collects the messages. */
  @Override
  protected Translation translate(Job job) {
    // This calls parse() in MiniCond.jj. The program has run by the time that it returns.
    Optional<Interpreter> interpreter = new MiniCondSyntax().parse(job);
    if (interpreter.isEmpty()) {
      return Translation.NONE; // there was a syntax error, and it has been reported
    }
    return interpreter.get(); // it has the variables, which the option -S shows
  }
}
