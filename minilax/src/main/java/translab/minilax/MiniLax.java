package translab.minilax;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code minilax} command: a compiler in five passes, each a walk over the whole program. */
public final class MiniLax extends Tool {
  static final Flag CODE = Flag.toggle(null, "code", "print the ICode listing instead of running");

  public MiniLax() {
    super(
        "minilax",
        Role.COMPILE_AND_GO,
        ".mlx",
        "compiles a MiniLAX program to ICode and runs it",
        "queens.mlx",
        CODE,
        Flags.SYMBOLS,
        Flags.TREE,
        ICode.DUMP_STORE,
        ICode.STORE);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new MiniLax(), arguments);
  }

  @Override
  protected Translation translate(Job job) {
    Optional<Declaration.Procedure> parsed = new MiniLaxSyntax().parse(job);
    if (parsed.isEmpty() || job.hasErrors()) {
      return Translation.NONE;
    }
    Declaration.Procedure program = parsed.get();
    NameAnalysis.resolve(program, job);
    TypeChecker.check(program, job);
    StorageLayout.allocate(program, job);
    if (job.hasErrors()) {
      return Translation.NONE;
    }
    return new Compilation(program, CodeGenerator.generate(program), job.settings());
  }
}
