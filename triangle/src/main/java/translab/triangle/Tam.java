package translab.triangle;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.machine.Code;
import translab.support.machine.Program;
import translab.support.tool.Flag;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;
import translab.triangle.machine.Instruction;
import translab.triangle.machine.Loader;
import translab.triangle.machine.Numbering;
import translab.triangle.machine.TamProgram;

/** The {@code tam} command: loads an object file into a {@link TamMachine}. */
public final class Tam extends Tool {
  private static final Flag STIRLING =
      Flag.toggle(null, "stirling", "the file numbers primitives from 0, as the Stirling tools do");
  private static final Flag TEXTBOOK =
      Flag.toggle(null, "textbook", "the file numbers primitives from 1, whatever it looks like");

  public Tam() {
    super(
        "tam",
        Role.MACHINE,
        ".tam",
        "runs an object file on the Triangle Abstract Machine",
        "queens.tam",
        TamProgram.DISASSEMBLE,
        TamProgram.STORE,
        TamProgram.REFERENCE_IO,
        STIRLING,
        TEXTBOOK);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new Tam(), arguments);
  }

  @Override
  public boolean readsBinary() {
    return true;
  }

  @Override
  protected Translation translate(Job job) {
    Instruction[] file = Loader.read(job);
    Numbering numbering = numbering(file, job);
    Code<Instruction> code = new Code<>();
    for (Instruction instruction : numbering.convert(file)) {
      code.emit(instruction, null);
    }
    return new Loaded(new TamProgram(code, job.settings(), numbering == Numbering.UNCERTAIN));
  }

  private static Numbering numbering(Instruction[] file, Job job) {
    if (job.settings().has(STIRLING)) {
      return Numbering.STIRLING;
    }
    return job.settings().has(TEXTBOOK) ? Numbering.TEXTBOOK : Numbering.detect(file, job);
  }

  private record Loaded(TamProgram loaded) implements Translation {
    @Override
    public Optional<Program> program() {
      return Optional.of(loaded);
    }

    @Override
    public Optional<String> answer() {
      return loaded.disassembly();
    }
  }
}
