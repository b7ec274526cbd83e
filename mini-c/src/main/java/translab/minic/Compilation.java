package translab.minic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import translab.minic.assembly.Backend;
import translab.minic.check.CheckedUnit;
import translab.minic.driver.Options;
import translab.minic.generate.CodeGenerator;
import translab.minic.ir.Unit;
import translab.minic.machine.CProgram;
import translab.minic.preprocess.Headers;
import translab.minic.show.Stages;
import translab.minic.tree.TreeView;
import translab.support.machine.Program;
import translab.support.tool.Flags;
import translab.support.tool.Settings;
import translab.support.tool.Translation;
import translab.support.view.Table;
import translab.support.view.Tree;

/** A compiled program, and the ways to look at it. */
record Compilation(CheckedUnit checked, Unit generated, Unit optimised, Settings settings)
    implements Translation {
  @Override
  public Optional<Tree> tree() {
    return Optional.of(TreeView.of(checked.tree(), checked.types()));
  }

  @Override
  public Optional<Table> symbols() {
    return Optional.of(checked.symbols());
  }

  @Override
  public Optional<byte[]> objectCode() {
    return Optional.of(shown().orElseGet(() -> Backend.assembly(optimised)).getBytes(UTF_8));
  }

  /** A stage goes to the file of -o, if there is one, in place of the assembly. */
  @Override
  public Optional<String> answer() {
    return settings.has(Flags.OUTPUT) ? Optional.empty() : shown();
  }

  private Optional<String> shown() {
    return settings
        .text(Options.SHOW)
        .map(
            stage ->
                Stages.show(stage, generated, Options.passes(settings), Options.format(settings)));
  }

  /** The optimiser would not keep the checks true, so only code that it leaves alone has them. */
  @Override
  public Optional<Program> program() {
    Unit unit = Options.passes(settings).isEmpty() ? CodeGenerator.withChecks(checked) : optimised;
    return Optional.of(
        new CProgram(
            unit, settings.all(Flags.ARGUMENT), name -> Headers.index().containsKey(name)));
  }
}
