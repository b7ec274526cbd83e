package translab.triangle;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.machine.Code;
import translab.support.symbol.Bindings;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;
import translab.triangle.check.Checker;
import translab.triangle.check.Symbol;
import translab.triangle.generate.CodeGenerator;
import translab.triangle.generate.Compilation;
import translab.triangle.machine.Instruction;
import translab.triangle.machine.TamProgram;
import translab.triangle.syntax.TriangleSyntax;
import translab.triangle.tree.Command;
import translab.triangle.tree.TreeView;

/** The {@code triangle} command: a compiler of three passes, which parse, check and generate. */
public final class Triangle extends Tool {
  private static final Flag UNCHECKED =
      Flag.toggle(null, "unchecked", "check neither subscripts nor chr: the textbook's code");

  public Triangle() {
    super(
        "triangle",
        Role.COMPILER,
        ".tri",
        "compiles a Triangle program for the Triangle Abstract Machine",
        "--run queens.tri",
        UNCHECKED,
        TamProgram.DISASSEMBLE,
        TamProgram.STORE,
        TamProgram.REFERENCE_IO,
        Flags.SYMBOLS,
        Flags.TREE);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new Triangle(), arguments);
  }

  @Override
  public String outputName(String sourceStem) {
    return sourceStem + ".tam";
  }

  /** The first opcode is a small number in four bytes. */
  @Override
  public boolean isOutput(String text) {
    return text.startsWith("\0\0\0");
  }

  @Override
  protected Translation translate(Job job) {
    Optional<Command> parsed = new TriangleSyntax().parse(job);
    if (parsed.isEmpty()) {
      return Translation.NONE;
    }
    Command program = parsed.get();
    job.keepSyntaxTree(() -> TreeView.of(program));

    Bindings<Symbol> bindings = Checker.check(program, job);
    if (job.hasErrors()) {
      return Translation.NONE;
    }

    boolean checked = !job.settings().has(UNCHECKED);
    Code<Instruction> code = CodeGenerator.generate(program, bindings, checked, job);
    return new Compilation(program, bindings, new TamProgram(code, job.settings()));
  }
}
