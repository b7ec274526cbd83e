package translab.pascaltvi;

import java.util.List;
import translab.pascaltvi.generate.ActionTrace;
import translab.pascaltvi.generate.Compilation;
import translab.pascaltvi.generate.Factors;
import translab.pascaltvi.machine.ObjectCode;
import translab.pascaltvi.syntax.PascalSyntax;
import translab.support.cli.CommandLine;
import translab.support.source.SourceText;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Settings;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/**
 * The {@code pascal-tvi} command. It has one pass: the parser calls the actions that check and
 * generate.
 */
public final class PascalTvi extends Tool {
  public PascalTvi() {
    super(
        "pascal-tvi",
        Role.COMPILER,
        ".pas",
        "translates the CS331 subset of Pascal to quadruples for TVI",
        "--run queens.pas",
        ActionTrace.PRINT,
        Factors.UNCHECKED,
        Factors.CHECK_BOUNDS,
        ObjectCode.MEMORY,
        Flags.SYMBOLS);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new PascalTvi(), arguments);
  }

  @Override
  protected Translation translate(Job job) {
    return new PascalSyntax().parse(job).orElse(Translation.NONE);
  }

  /** The actions that translate a program, in order. There are none if it has an error. */
  public static List<ActionTrace.Step> actions(SourceText source, Settings settings) {
    Job job = new Job(source, settings.with(ActionTrace.RECORD));
    return job.runOn(new PascalTvi()) instanceof Compilation result ? result.steps() : List.of();
  }

  @Override
  public String outputName(String sourceStem) {
    return sourceStem + ".tvi";
  }

  @Override
  public boolean isOutput(String text) {
    return text.lines().limit(3).toList().equals(List.of("CODE", "1:  call main, 0", "2:  exit"));
  }
}
