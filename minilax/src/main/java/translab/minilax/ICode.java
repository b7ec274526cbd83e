package translab.minilax;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.CharStream;
import translab.support.syntax.Mistake;
import translab.support.syntax.Parser;
import translab.support.syntax.Syntax;
import translab.support.tool.Flag;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code icode} command: loads a code listing into an {@link ICodeMachine}. */
public final class ICode extends Tool {
  static final int DEFAULT_CELLS = 1 << 20;

  static final Flag DUMP_STORE =
      Flag.toggle(null, "dump-store", "print the store when the run ends or fails");
  static final Flag STORE =
      Flag.number(
          null, "store", 4, 1 << 28, "give the store N cells (default " + DEFAULT_CELLS + ")");

  public ICode() {
    super(
        "icode",
        Role.MACHINE,
        ".icode",
        "runs ICode, the object code of MiniLAX",
        "--dump-store countdown.icode",
        DUMP_STORE,
        STORE);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new ICode(), arguments);
  }

  @Override
  protected Translation translate(Job job) {
    Optional<Loader> loader = new ListingSyntax().parse(job);
    return loader.isPresent() ? loader.get().load() : Translation.NONE;
  }

  private static final class ListingSyntax extends Syntax<Loader> {
    ListingSyntax() {
      phrase("an instruction", "<NAME>", "<NUMBER>", "Code");
    }

    @Override
    protected Parser<Loader> parser(CharStream text) {
      return new ICodeParser(text);
    }

    @Override
    protected Optional<Diagnostic> explain(Mistake mistake) {
      if (mistake.after("PROGRAM")) {
        return mistake.lastErrorAt(-1, "this is MiniLAX, not ICode", "run it with minilax");
      }
      if (mistake.found("TRUE", "FALSE")) {
        return mistake.error("an operand must be a number", "FALSE is 0 and TRUE is 1");
      }
      return mistake.found(",")
          ? mistake.error("',' cannot separate operands", "leave a blank between them")
          : Optional.empty();
    }
  }
}
