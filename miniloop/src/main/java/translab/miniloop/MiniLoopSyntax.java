package translab.miniloop;

import translab.support.mini.MiniSyntax;
import translab.support.syntax.CharStream;
import translab.support.syntax.Parser;
import translab.support.tool.Translation;

/**
 * The parser of MiniLoop.jj, and names for its groups of tokens. With them, a message says
 * "expected an expression" and does not list every token that can start one.
 */
final class MiniLoopSyntax extends MiniSyntax<Translation> {
  MiniLoopSyntax() {
    phrase("a statement", "<NAME>", "print", "if", "while", "begin");
    phrase("an expression", "<NAME>", "<INTEGER>", "(", "+", "-");
    operators("+", "-", "*", "/", "**", "<", "<=", ">", ">=", "==", "!=");
    blocks("end", "begin");
  }

  @Override
  protected Parser<Translation> parser(CharStream text) {
    return new MiniLoopParser(text);
  }
}
