package translab.miniloop;

import translab.mvm.backend.Emitter;
import translab.support.cli.CommandLine;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code miniloop} command. The parser itself compiles the program: see MiniLoop.jj. */
public final class MiniLoop extends Tool {
  public MiniLoop() {
    super(
        "miniloop",
        Role.COMPILER,
        ".m",
        "compiles a mini program to MVM assembly in one pass",
        "--run gcd.m",
        Flags.SYMBOLS);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new MiniLoop(), arguments);
  }

  @Override
  public String outputName(String sourceStem) {
    return "miniloop.mvm";
  }

  @Override
  public boolean isOutput(String text) {
    return text.startsWith(Emitter.HEADING);
  }

  @Override
  protected Translation translate(Job job) {
    return new MiniLoopSyntax().parse(job).orElse(Translation.NONE);
  }
}
