package translab.mvm;

import java.util.List;
import translab.mvm.check.Checker;
import translab.mvm.check.ContextErrors;
import translab.mvm.check.Symbol;
import translab.mvm.generate.Assembled;
import translab.mvm.generate.Encoder;
import translab.mvm.generate.Layout;
import translab.mvm.generate.MissingHash;
import translab.mvm.machine.ObjectLine;
import translab.mvm.syntax.Reader;
import translab.mvm.tree.SourceLine;
import translab.support.cli.CommandLine;
import translab.support.symbol.Bindings;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code mvmasm} command: read the lines, bind the labels, find the addresses, encode. */
public final class MvmAsm extends Tool {
  public MvmAsm() {
    super(
        "mvmasm",
        Role.COMPILER,
        ".mvm",
        "assembles a program for the Mini Virtual Machine",
        "-ohello.sim hello",
        Flags.EXECUTE,
        Flags.SYMBOLS);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new MvmAsm(), arguments);
  }

  @Override
  public String outputName(String sourceStem) {
    return "mvmasm.out";
  }

  /** Hexadecimal digits, and the star before the transfer address. */
  @Override
  public boolean isOutput(String text) {
    return text.contains("*") && text.matches("[0-9A-F*\\s]+");
  }

  @Override
  protected Translation translate(Job job) {
    List<SourceLine> lines = Reader.read(job);
    if (job.hasErrors()) {
      return Translation.NONE;
    }
    Bindings<Symbol> labels = Checker.check(lines, job);
    Layout layout = new Layout(lines, labels, job);
    List<ObjectLine> object = Encoder.encode(lines, layout, job);
    if (!job.hasErrors()) {
      MissingHash.warn(lines, layout, job);
    }
    Assembled assembled = new Assembled(lines, layout, object, job);
    if (!assembled.hasEnd()) {
      job.report(ContextErrors.noEnd(job.source()));
    }
    return assembled;
  }
}
