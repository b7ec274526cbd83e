package translab.pascalminus;

import java.util.List;
import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Program;
import translab.support.syntax.CharStream;
import translab.support.syntax.Mistake;
import translab.support.syntax.Parser;
import translab.support.syntax.Syntax;
import translab.support.tool.Flag;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code pascal-computer} command: loads symbolic code into a {@link Computer}. */
public final class PascalComputer extends Tool {
  static final String SUFFIX = ".pc.c";
  static final Flag MEMORY =
      Flag.number(
          null, "memory", Computer.LINK_WORDS, 1 << 26, "words of memory (default 1048576)");

  public PascalComputer() {
    super(
        "pascal-computer",
        Role.MACHINE,
        SUFFIX,
        "runs the symbolic code that pascal-minus writes",
        "--trace queens.pc.c",
        MEMORY);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new PascalComputer(), arguments);
  }

  static int memorySize(Job job) {
    return (int) job.settings().number(MEMORY, 1 << 20);
  }

  /** Each check relies on those before it. */
  @Override
  protected Translation translate(Job job) {
    Optional<List<Operation>> operations = new CodeSyntax().parse(job);
    List<Routine> routines =
        job.hasErrors() ? List.of() : Outline.of(operations.orElseThrow(), job);
    if (job.hasErrors()) {
      return Translation.NONE;
    }
    Nesting nesting = new Nesting(routines, job);
    for (Routine routine : routines) {
      StackVerifier.verify(routine, nesting, job);
    }
    return new Translation() {
      @Override
      public Optional<Program> program() {
        return Optional.of(Linker.link(routines, nesting, memorySize(job)));
      }
    };
  }

  private static final class CodeSyntax extends Syntax<List<Operation>> {
    @Override
    protected Parser<List<Operation>> parser(CharStream text) {
      return new SymbolicCodeParser(text);
    }

    @Override
    protected Optional<Diagnostic> explain(Mistake mistake) {
      boolean isHeading = mistake.text(-2).equalsIgnoreCase("program") && mistake.after("<NAME>");
      return isHeading || mistake.found("{")
          ? mistake.lastErrorAt(
              0,
              "this is not Pascal computer code",
              "if it is a Pascal- program, use: pascal-minus --run")
          : Optional.empty();
    }
  }
}
