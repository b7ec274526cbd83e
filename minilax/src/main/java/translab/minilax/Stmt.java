package translab.minilax;

import java.util.List;
import translab.support.source.Span;

/** A statement. */
sealed interface Stmt {
  Span span();

  <R> R accept(Visitor<R> visitor);

  record Assign(Expr target, Span becomes, Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.assign(this);
    }
  }

  record Call(Use<Decl.Procedure> callee, List<Expr> arguments, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  record If(Expr condition, List<Stmt> thenPart, Span elseWord, List<Stmt> elsePart, Span span)
      implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.ifStatement(this);
    }
  }

  record While(Expr condition, List<Stmt> body, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.whileStatement(this);
    }
  }

  record Read(Expr target, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.read(this);
    }
  }

  record Write(Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.write(this);
    }
  }

  interface Visitor<R> {
    R assign(Assign assign);

    R call(Call call);

    R ifStatement(If choice);

    R whileStatement(While loop);

    R read(Read read);

    R write(Write write);
  }
}
