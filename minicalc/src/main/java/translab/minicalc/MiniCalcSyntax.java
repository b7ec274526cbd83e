package translab.minicalc;

import translab.support.mini.MiniSyntax;
import translab.support.syntax.CharStream;
import translab.support.syntax.Parser;

/**
 * The parser of MiniCalc.jj, and names for its groups of tokens. With them, a message says
 * "expected an expression" and does not list every token that can start one.
 */
final class MiniCalcSyntax extends MiniSyntax<Interpreter> {
  MiniCalcSyntax() {
    phrase("a statement", "<NAME>", "print");
    phrase("an expression", "<NAME>", "<INTEGER>", "(", "+", "-");
    operators("+", "-", "*", "/", "**");
  }

  @Override
  protected Parser<Interpreter> parser(CharStream text) {
    return new MiniCalcParser(text);
  }
}
