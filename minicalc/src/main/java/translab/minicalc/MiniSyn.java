package translab.minicalc;

import translab.support.cli.CommandLine;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code mini-syn} command: see MiniSyn.jj. */
public final class MiniSyn extends Tool {
  public MiniSyn() {
    super("mini-syn", Role.CHECKER, ".m", "checks the syntax of a minicalc program", "interest.m");
  }

  public static void main(String[] arguments) {
    CommandLine.main(new MiniSyn(), arguments);
  }

  @Override
  protected Translation translate(Job job) {
    new MiniSynSyntax().parse(job);
    return Translation.NONE;
  }
}
