package translab.grammar;

import java.nio.file.Files;
import java.util.List;
import translab.automata.Display;
import translab.automata.read.LexReader;
import translab.automata.scanner.Scanner;
import translab.automata.show.ScannerLesson;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.source.SourceText;
import translab.support.text.Text;
import translab.support.tool.Flags;
import translab.support.tool.Manual;

/**
 * {@code translab automaton}: from a regular expression, or the tokens of a file, to a minimal DFA.
 */
public final class AutomatonCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "translab automaton",
        "shows the NFA, the DFA and the minimal DFA of a regular expression or of tokens",
        "'REGEX' | FILE.jj | FILE.lex",
        "--trace aabb '(a|b)*abb'",
        List.of(Display.TRACE, Display.SHOW, Display.OUTPUT, Flags.JSON));
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws Refusal {
    if (arguments.operands().isEmpty()) {
      return CommandLine.usage(manual(), terminal);
    } else if (arguments.operands().size() > 1) {
      throw new Refusal("give one expression, in single quotes so that the shell leaves it alone");
    }
    String operand = arguments.operands().get(0);
    Display display = new Display(arguments.settings(), terminal);
    if (!operand.matches("(?i).*[^\\\\]\\.(jj|lex)")) {
      if (operand.matches("[\\w./-]+\\.\\w+")
          && Files.isRegularFile(new Disk(terminal).path(operand))) {
        throw new Refusal(
            "a file of tokens must end in .lex or .jj; if "
                + Text.quote(operand)
                + " is an expression, put it in parentheses");
      }
      return display.show(
          "<expression>", warnings -> ScannerLesson.ofExpression(operand, display.text()));
    }
    SourceText source = display.read(operand);
    boolean isJavacc = operand.matches("(?i).*\\.jj");
    return display.show(
        operand,
        warnings ->
            ScannerLesson.ofTokens(
                isJavacc ? new Scanner(JavaccFile.read(source).states()) : LexReader.read(source),
                display.text()));
  }
}
