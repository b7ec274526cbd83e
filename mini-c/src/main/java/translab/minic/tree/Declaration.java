package translab.minic.tree;

import java.util.List;
import translab.support.source.Span;

/** A declaration, in a file or in a block. */
public sealed interface Declaration {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** Variables, functions or type names, as in {@code static int a = 1, *b, f(void);}. */
  record Names(Specifiers specifiers, List<Item> items, Span span) implements Declaration {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.names(this);
    }
  }

  /** The initialiser may be null. The width is null unless this is a bit-field. */
  record Item(Declarator declarator, Initialiser initialiser, Expr width) {}

  record FunctionDefinition(
      Specifiers specifiers, Declarator declarator, Statement.Block body, Span span)
      implements Declaration {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.functionDefinition(this);
    }
  }

  record StaticAssertion(Expr condition, Expr.StringLiteral message, Span span)
      implements Declaration {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.staticAssertion(this);
    }
  }

  interface Visitor<R> {
    R names(Names names);

    R functionDefinition(FunctionDefinition definition);

    R staticAssertion(StaticAssertion assertion);
  }
}
