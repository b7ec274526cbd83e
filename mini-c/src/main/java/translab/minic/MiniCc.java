package translab.minic;

import java.util.Optional;
import translab.minic.driver.Build;
import translab.minic.driver.CcOptions;
import translab.minic.driver.Options;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Manual;
import translab.support.tool.Tool;

/** The {@code mini-cc} command: {@link MiniC} with the command line of {@code cc}. */
public final class MiniCc implements Command {
  public static void main(String[] arguments) {
    CommandLine.main(new MiniCc(), arguments);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "mini-cc",
        "compiles C programs for x86-64, and has the system's cc assemble and link them",
        "FILE...",
        "-O -o queens queens.c",
        CcOptions.ALL);
  }

  @Override
  public String[] standardise(String[] words) {
    return CcOptions.standardise(words);
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws Refusal {
    if (arguments.operands().isEmpty()) {
      return CommandLine.usage(manual(), terminal);
    }
    Optional<String> misuse = Options.misuse(arguments.settings());
    if (misuse.isPresent()) {
      throw new Refusal(misuse.get());
    }
    Tool compiler = EarlyStop.isWanted(arguments.settings()) ? new EarlyStop() : new MiniC();
    return new Build(compiler, arguments.settings(), arguments.operands(), terminal).run();
  }
}
