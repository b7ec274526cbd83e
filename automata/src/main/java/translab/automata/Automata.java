package translab.automata;

import java.util.List;
import translab.automata.read.LexReader;
import translab.automata.show.ScannerLesson;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.source.SourceText;
import translab.support.tool.Flags;
import translab.support.tool.Manual;

/**
 * The {@code automata} command, for {@code .lex} and {@code .bnf} files. It needs nothing but this
 * module, so the labs use it.
 */
public final class Automata implements Command {
  public static void main(String[] arguments) {
    CommandLine.main(new Automata(), arguments);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "automata",
        "makes a scanner from a list of tokens, or a parser from a grammar",
        "FILE.lex | FILE.bnf",
        "--table slr --trace 'id + id' sums.bnf",
        List.of(
            Display.TABLE, Display.TRACE, Display.SHOW, Display.OUTPUT, Flags.CHECK, Flags.JSON));
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws Refusal {
    if (arguments.operands().isEmpty()) {
      return CommandLine.usage(manual(), terminal);
    }
    String file = arguments.operands().get(0);
    boolean isGrammar = file.matches("(?i).*\\.bnf");
    if (arguments.operands().size() > 1 || !(isGrammar || file.matches("(?i).*\\.lex"))) {
      throw new Refusal("give one file, whose name ends in .lex or .bnf");
    } else if (!isGrammar && arguments.settings().has(Display.TABLE)) {
      throw new Refusal("--table is for a grammar");
    }
    Display display = new Display(arguments.settings(), terminal);
    SourceText source = display.read(file);
    return display.show(
        file,
        warnings ->
            isGrammar
                ? display.ofBnf(source, warnings)
                : ScannerLesson.ofTokens(LexReader.read(source), display.text()));
  }
}
