package translab.pascalminus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import translab.pascalminus.check.Checker;
import translab.pascalminus.check.Symbol;
import translab.pascalminus.generate.CodeGenerator;
import translab.pascalminus.generate.Compilation;
import translab.pascalminus.machine.Computer;
import translab.pascalminus.machine.ComputerProgram;
import translab.pascalminus.machine.Routine;
import translab.pascalminus.syntax.PascalMinusSyntax;
import translab.pascalminus.tree.Definition;
import translab.pascalminus.tree.TreeView;
import translab.support.cli.CommandLine;
import translab.support.symbol.Bindings;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Settings;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code pascal-minus} command: parse, check, generate. */
public final class PascalMinus extends Tool {
  private static final Flag HEADER =
      Flag.toggle(null, "header", "print pascal.h, with which a C compiler builds the code");

  public PascalMinus() {
    super(
        "pascal-minus",
        Role.COMPILER,
        ".pas",
        "compiles a Pascal- program for the Pascal computer",
        "--run queens.pas",
        Flags.SYMBOLS,
        Flags.TREE,
        HEADER,
        ComputerProgram.MEMORY);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new PascalMinus(), arguments);
  }

  @Override
  protected Translation translate(Job job) {
    Definition.Procedure program = new PascalMinusSyntax().parse(job).orElse(null);
    if (job.hasErrors()) {
      return Translation.NONE;
    }
    job.keepSyntaxTree(() -> TreeView.of(program));
    Bindings<Symbol> bindings = Checker.check(program, Computer.LINK_WORDS, job);
    if (job.hasErrors()) {
      return Translation.NONE;
    }
    List<Routine> routines = CodeGenerator.generate(program, bindings);
    return new Compilation(program, bindings, routines, job);
  }

  @Override
  public String outputName(String sourceStem) {
    return sourceStem + PascalComputer.SUFFIX;
  }

  @Override
  public boolean isOutput(String text) {
    return text.startsWith("#include \"pascal.h\"");
  }

  @Override
  public Optional<String> answer(Settings settings) {
    if (!settings.has(HEADER)) {
      return Optional.empty();
    }
    try (InputStream header = PascalMinus.class.getResourceAsStream("pascal.h")) {
      return Optional.of(new String(header.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
