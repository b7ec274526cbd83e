package translab.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Disk;
import translab.support.cli.Encoding;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Renderer;
import translab.support.source.SourceText;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** {@code translab grammar}: reports on a JavaCC grammar. */
public final class GrammarCommand implements Command {
  private static final Flag OUTPUT =
      Flag.text("o", "output", "FILE", "write the report here; FILE.html has railroad diagrams");

  @Override
  public Manual manual() {
    return new Manual(
        "translab grammar",
        "shows a JavaCC grammar's rules, FIRST and FOLLOW sets and conflicts",
        "FILE[.jj]",
        "-o MiniLax.html MiniLax.jj",
        List.of(OUTPUT, Flags.CHECK, Flags.JSON));
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws Refusal {
    if (arguments.operands().isEmpty()) {
      return CommandLine.usage(manual(), terminal);
    }
    Settings settings = arguments.settings();
    Disk disk = new Disk(terminal.directory());
    String name = fileName(arguments, disk);
    String output = settings.text(OUTPUT).orElse("-");
    if (disk.isSame(name, output)) {
      throw new Refusal("will not write over the grammar '" + name + "'; use another name");
    }
    GrammarAnalysis analysis = GrammarAnalysis.of(Encoding.source(name, disk.read(name)));
    if (!settings.has(Flags.CHECK)) {
      writeReport(analysis, output, disk, terminal);
    }
    Renderer renderer = new Renderer(name, SourceText.DEFAULT_TAB_WIDTH, terminal.colour());
    for (Diagnostic message : analysis.messages()) {
      terminal.printError(
          settings.has(Flags.JSON) ? renderer.json(message) : renderer.text(message));
    }
    return analysis.hasErrors() ? Status.INPUT_ERRORS : Status.SUCCESS;
  }

  private static String fileName(Arguments arguments, Disk disk) throws Refusal {
    List<String> operands = arguments.operands();
    if (operands.size() > 1) {
      throw new Refusal("did not expect " + Text.quote(operands.get(1)) + "; give one grammar");
    }
    if (arguments.settings().has(Flags.CHECK) && arguments.settings().has(OUTPUT)) {
      throw new Refusal("--check cannot be used with -o");
    }
    String given = operands.get(0);
    return Files.isRegularFile(disk.path(given + ".jj")) ? given + ".jj" : given;
  }

  private static void writeReport(
      GrammarAnalysis analysis, String output, Disk disk, Terminal terminal) throws Refusal {
    boolean isPage = output.toLowerCase(Locale.ROOT).matches(".*\\.html?");
    Optional<String> report = isPage ? analysis.html() : analysis.text();
    if (output.equals("-")) {
      report.ifPresent(terminal::print);
    } else if (report.isPresent()) {
      disk.write(output, report.get().getBytes(UTF_8));
    }
  }
}
