package translab.pascaltvi;

import java.util.Optional;
import translab.support.cli.CommandLine;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.CharStream;
import translab.support.syntax.Mistake;
import translab.support.syntax.Parser;
import translab.support.syntax.Syntax;
import translab.support.tool.Job;
import translab.support.tool.Role;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The {@code tvi} command: loads a file of quadruples into a {@link TviMachine}. */
public final class Tvi extends Tool {
  public Tvi() {
    super(
        "tvi",
        Role.MACHINE,
        ".tvi",
        "runs a file of quadruples on the TVI machine",
        "-t countdown.tvi",
        ObjectCode.MEMORY);
  }

  public static void main(String[] arguments) {
    CommandLine.main(new Tvi(), arguments);
  }

  @Override
  protected Translation translate(Job job) {
    Optional<Loader> loader = new QuadrupleSyntax().parse(job);
    if (loader.isEmpty()) {
      return Translation.NONE;
    }
    loader.get().link();
    return loader.get();
  }

  private static final class QuadrupleSyntax extends Syntax<Loader> {
    QuadrupleSyntax() {
      phrase(
          "an operand", "<CELL>", "<ADDRESS>", "<INTEGER>", "<REAL>", "<STRING>", "<NAME>", "CODE");
    }

    @Override
    protected Parser<Loader> parser(CharStream text) {
      return new QuadruplesParser(text);
    }

    @Override
    protected Optional<Diagnostic> explain(Mistake mistake) {
      if (mistake.found("<ILLEGAL>", "<UNCLOSED_STRING>")) {
        return Optional.empty();
      }
      if (mistake.expects("CODE") && !mistake.expects("<CELL>")) {
        return mistake.lastErrorAt(
            0,
            "a file of quadruples starts with the line CODE",
            mistake.found("<NAME>") ? "if this is Pascal, give it to pascal-tvi first" : null);
      }
      if (mistake.after("<END_OF_LINE>") && mistake.found("<NAME>")) {
        return mistake.error("this line has no number", "write each instruction as in '7: exit'");
      }
      if (mistake.after(":") && mistake.expects("<NAME>")) {
        return mistake.error("expected an opcode after ':'", null);
      }
      return Optional.empty();
    }
  }
}
