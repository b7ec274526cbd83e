package translab.minicalc;

import translab.support.mini.MiniSyntax;
import translab.support.syntax.CharStream;
import translab.support.syntax.Parser;

/**
 * The parser of MiniSyn.jj, and names for its groups of tokens. With them, a message says "expected
 * an expression" and does not list every token that can start one.
 */
final class MiniSynSyntax extends MiniSyntax<Void> {
  MiniSynSyntax() {
    phrase("a statement", "<NAME>", "print");
    phrase("an expression", "<NAME>", "<INTEGER>", "(", "+", "-");
    operators("+", "-", "*", "/", "**");
  }

  @Override
  protected Parser<Void> parser(CharStream text) {
    return new MiniSynParser(text);
  }
}
