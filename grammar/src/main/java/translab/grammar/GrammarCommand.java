package translab.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import translab.automata.Display;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Flattening;
import translab.automata.parser.Method;
import translab.automata.show.Lesson;
import translab.automata.show.ParserLesson;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Disk;
import translab.support.cli.Encoding;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.source.SourceText;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** {@code translab grammar}: reports on a grammar, or makes a parsing table for it. */
public final class GrammarCommand implements Command {
  private static final Flag OUTPUT =
      Flag.text(
          "o",
          "output",
          "FILE",
          "write the report here, with diagrams if FILE.html; or a table's automaton");

  @Override
  public Manual manual() {
    return new Manual(
        "translab grammar",
        "shows a grammar's FIRST and FOLLOW sets and conflicts, or an LL or LR table",
        "FILE[.jj] | FILE.bnf",
        "-o MiniLax.html MiniLax.jj",
        List.of(Display.TABLE, Display.TRACE, Display.SHOW, OUTPUT, Flags.CHECK, Flags.JSON));
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws Refusal {
    if (arguments.operands().isEmpty()) {
      return CommandLine.usage(manual(), terminal);
    }
    Settings settings = arguments.settings();
    Disk disk = new Disk(terminal.directory());
    String name = fileName(arguments, disk);
    Display display = new Display(settings, terminal);
    if (isBnf(name) || settings.has(Display.TABLE)) {
      SourceText source = display.read(name);
      if (!name.matches("(?i).*\\.(jj|bnf)") && !source.text().contains("PARSER_BEGIN")) {
        throw new Refusal(
            Text.quote(name)
                + " is not a JavaCC grammar; a file of rules such as  S -> a S | b  must end in .bnf");
      }
      return display.show(
          name,
          warnings -> isBnf(name) ? display.ofBnf(source, warnings) : ofJavacc(source, display));
    } else if (settings.has(Display.TRACE) || settings.has(Display.SHOW)) {
      throw new Refusal("--trace and --show need a table, as with --table ll1");
    }
    String output = settings.text(OUTPUT).orElse("-");
    if (disk.isSame(name, output)) {
      throw new Refusal("will not write over the grammar '" + name + "'; use another name");
    }
    GrammarAnalysis analysis = GrammarAnalysis.withScanner(Encoding.source(name, disk.read(name)));
    if (!settings.has(Flags.CHECK)) {
      writeReport(analysis, output, disk, terminal);
    }
    display.report(name, analysis.messages());
    return analysis.hasErrors() ? Status.INPUT_ERRORS : Status.SUCCESS;
  }

  private static boolean isBnf(String name) {
    return name.matches("(?i).*\\.bnf");
  }

  private static Lesson ofJavacc(SourceText source, Display display) throws Refusal {
    Method method = display.method();
    String text = display.text();
    JavaccFile file = JavaccFile.read(source);
    Bnf grammar = Flattening.of(file.grammar());
    return new ParserLesson(grammar)
        .of(method, text == null ? null : file.terminals(text, grammar));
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
