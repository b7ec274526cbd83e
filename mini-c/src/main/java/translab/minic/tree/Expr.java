package translab.minic.tree;

import java.util.List;
import translab.support.source.Name;
import translab.support.source.Span;

/** An expression as it is written. */
public sealed interface Expr {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** An integer constant or a character constant. */
  record IntegerLiteral(long value, BasicType type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.integerLiteral(this);
    }
  }

  /** The bits are those of a float or a double. */
  record FloatingLiteral(long bits, BasicType type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.floatingLiteral(this);
    }
  }

  /** Each char of {@code bytes} is one byte. The final zero is not among them. */
  record StringLiteral(String bytes, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.stringLiteral(this);
    }
  }

  record Identifier(Name name, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.identifier(this);
    }
  }

  record Parenthesised(Expr inner, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.parenthesised(this);
    }
  }

  /** {@code _Generic(control, int: a, default: b)}. */
  record Generic(Expr control, List<Association> associations, Span span) implements Expr {
    /** The type is null for {@code default}. */
    public record Association(TypeName type, Expr value) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.generic(this);
    }
  }

  record Subscript(Expr array, Expr index, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.subscript(this);
    }
  }

  record Call(Expr function, List<Expr> arguments, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** {@code object.name} or {@code object->name}. */
  record Member(Expr object, boolean hasArrow, Name name, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.member(this);
    }
  }

  /** {@code ++} is ADD, and {@code --} is SUBTRACT. */
  record Increment(BinaryOperator operator, Expr target, boolean isPostfix, Span span)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.increment(this);
    }
  }

  record CompoundLiteral(TypeName type, Initialiser initialiser, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.compoundLiteral(this);
    }
  }

  record Unary(UnaryOperator operator, Expr operand, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unary(this);
    }
  }

  record SizeOf(Expr operand, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sizeOf(this);
    }
  }

  /** {@code sizeof (type)} or {@code _Alignof (type)}. */
  record SizeOfType(TypeName type, boolean isAlignment, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sizeOfType(this);
    }
  }

  record Cast(TypeName type, Expr operand, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.cast(this);
    }
  }

  record Binary(Expr left, BinaryOperator operator, Expr right, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }
  }

  record Conditional(Expr condition, Expr ifTrue, Expr ifFalse, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.conditional(this);
    }
  }

  /** The operator is ADD for {@code +=}, and so on, and null for a plain {@code =}. */
  record Assignment(Expr target, BinaryOperator operator, Expr value, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.assignment(this);
    }
  }

  interface Visitor<R> {
    R integerLiteral(IntegerLiteral literal);

    R floatingLiteral(FloatingLiteral literal);

    R stringLiteral(StringLiteral literal);

    R identifier(Identifier identifier);

    R parenthesised(Parenthesised parenthesised);

    R generic(Generic generic);

    R subscript(Subscript subscript);

    R call(Call call);

    R member(Member member);

    R increment(Increment increment);

    R compoundLiteral(CompoundLiteral literal);

    R unary(Unary unary);

    R sizeOf(SizeOf sizeOf);

    R sizeOfType(SizeOfType sizeOf);

    R cast(Cast cast);

    R binary(Binary binary);

    R conditional(Conditional conditional);

    R assignment(Assignment assignment);
  }
}
