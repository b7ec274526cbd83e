package translab.triangle;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.machine.Code;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code triangle} command: a compiler of three passes, which parse, check and encode. */
public final class Triangle extends Tool {
  static final Flag UNCHECKED =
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

  @Override
  protected Translation translate(Job job) {
    Optional<Command> program = new TriangleSyntax().parse(job);
    if (program.isEmpty()) {
      return Translation.NONE;
    }
    Bindings bindings = Checker.check(program.get(), job);
    if (job.hasErrors()) {
      return Translation.NONE;
    }
    Code<Instruction> code = Encoder.encode(program.get(), bindings, job);
    return new Compilation(program.get(), bindings, new TamProgram(code, job.settings()));
  }
}
