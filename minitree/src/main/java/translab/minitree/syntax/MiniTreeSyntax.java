package translab.minitree.syntax;

import translab.minitree.tree.Statement;
import translab.support.mini.MiniSyntax;
import translab.support.syntax.CharStream;
import translab.support.syntax.Parser;

/**
 * The parser of MiniTree.jj, and names for its groups of tokens. With them, a message says
 * "expected an expression" and does not list every token that can start one.
 */
public final class MiniTreeSyntax extends MiniSyntax<Statement> {
  public MiniTreeSyntax() {
    phrase("a statement", "<NAME>", "print", "if", "while", "begin");
    phrase("an expression", "<NAME>", "<INTEGER>", "(", "+", "-");
    operators("+", "-", "*", "/", "**", "<", "<=", ">", ">=", "==", "!=");
    blocks("end", "begin");
  }

  @Override
  protected Parser<Statement> parser(CharStream text) {
    return new MiniTreeParser(text);
  }
}
