package translab.minicalc;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code minicalc} command. The parser itself runs the program: see MiniCalc.jj. */
public final class MiniCalc extends Tool {
  public MiniCalc() {
    super(
        "minicalc",
        Role.INTERPRETER,
        ".m",
        "runs a program of declarations, assignments and print statements",
        "interest.m",
        Flags.SYMBOLS);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new MiniCalc(), arguments);
  }

  /** The job has the source text and the options, and it collects the messages. */
  @Override
  protected Translation translate(Job job) {
    // This calls parse() in MiniCalc.jj. The program has run by the time that it returns.
    Optional<Interpreter> interpreter = new MiniCalcSyntax().parse(job);
    if (interpreter.isEmpty()) {
      return Translation.NONE; // there was a syntax error, and it has been reported
    }
    return interpreter.get(); // it has the variables, which the option -S shows
  }
}
