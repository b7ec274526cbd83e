package translab.minicond;

import translab.support.mini.MiniSyntax;
import translab.support.syntax.CharStream;
import translab.support.syntax.Parser;

/**
 * The parser of MiniCond.jj, and names for its groups of tokens. With them, a message says
 * "expected an expression" and does not list every token that can start one.
 */
final class MiniCondSyntax extends MiniSyntax<Interpreter> {
  MiniCondSyntax() {
    phrase("a statement", "<NAME>", "print", "if");
    phrase("an expression", "<NAME>", "<INTEGER>", "(", "+", "-");
    operators("+", "-", "*", "/", "**", "<", "<=", ">", ">=", "==", "!=");
  }

  @Override
  protected Parser<Interpreter> parser(CharStream text) {
    return new MiniCondParser(text);
  }
}
