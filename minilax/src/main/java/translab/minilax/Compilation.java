package translab.minilax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import translab.support.machine.Code;
import translab.support.machine.Program;
import translab.support.tool.Settings;
import translab.support.tool.Translation;
import translab.support.view.Table;
import translab.support.view.Tree;

/** A compiled program, and the ways to look at it. */
record Compilation(Declaration.Procedure main, Code<Instruction> code, Settings settings)
    implements Translation {
  @Override
  public Optional<Tree> tree() {
    return Optional.of(TreeView.of(main));
  }

  @Override
  public Optional<Table> symbols() {
    return Optional.of(ScopeView.of(main));
  }

  @Override
  public Optional<String> answer() {
    return settings.has(MiniLax.CODE)
        ? Optional.of(CodeListing.CLASSIC.of(code.instructions()))
        : Optional.empty();
  }

  @Override
  public Optional<byte[]> objectCode() {
    return Optional.of(CodeListing.EXACT.of(code.instructions()).getBytes(UTF_8));
  }

  @Override
  public Optional<Program> program() {
    return Optional.of(new ICodeProgram(code, settings));
  }
}
