package translab.minic.check;

import java.util.List;
import translab.minic.ir.Builtin;
import translab.minic.ir.Operator;
import translab.minic.ir.UnaryOperation;
import translab.minic.tree.BasicType;
import translab.minic.tree.BitField;
import translab.minic.tree.CType;
import translab.support.source.Span;

/**
 * A checked expression. All that C does silently is written out: reading a variable, converting a
 * value, using an array as a pointer, multiplying a subscript by the size of an element.
 *
 * <p>The first four kinds are places in memory. The others are values, whose types are unqualified.
 */
public sealed interface Typed {
  CType type();

  Span span();

  <R> R accept(Visitor<R> visitor);

  /** A variable, a function or a string literal. */
  record Named(Entity entity, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.named(this);
    }
  }

  /** {@code *p}, or {@code a[i]}, whose pointer is the sum. */
  record Dereference(Typed pointer, boolean isSubscript, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.dereference(this);
    }
  }

  /** The bits are null unless it is a bit-field. */
  record Member(Typed struct, long offset, BitField bits, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.member(this);
    }
  }

  /** A compound literal in a function: an object that is initialised each time it is reached. */
  record Unnamed(Entity entity, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unnamed(this);
    }
  }

  /** The bits are held as {@link translab.minic.ir.Type} describes. */
  record Constant(long bits, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }
  }

  record Read(Typed place, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.read(this);
    }
  }

  record AddressOf(Typed place, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.addressOf(this);
    }
  }

  record Convert(Typed operand, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.convert(this);
    }
  }

  record Unary(UnaryOperation operation, Typed operand, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unary(this);
    }
  }

  record Binary(Typed left, Operator operator, Typed right, CType type, Span span)
      implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }
  }

  record Not(Typed operand, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.not(this);
    }
  }

  /** {@code &&} or {@code ||}. */
  record Logical(Typed left, boolean isAnd, Typed right, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.logical(this);
    }
  }

  record Conditional(Typed condition, Typed ifTrue, Typed ifFalse, CType type, Span span)
      implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.conditional(this);
    }
  }

  record Sequence(Typed first, Typed second, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sequence(this);
    }
  }

  record Assign(Typed place, Typed value, CType type, Span span) implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.assign(this);
    }
  }

  /**
   * {@code x += y}, {@code x++} and the like.
   *
   * @param change {@code x + y}; its left operand only says what type x is converted to
   * @param givesOldValue true for {@code x++} and {@code x--}
   */
  record Update(Typed place, Binary change, boolean givesOldValue, CType type, Span span)
      implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.update(this);
    }

    /** When nothing uses the value, {@code x++} need not keep the old one. */
    Update forEffect() {
      return new Update(place, change, false, type, span);
    }
  }

  record Call(Typed pointer, CType.Function function, List<Typed> arguments, CType type, Span span)
      implements Typed {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }

    /** The name of the function; empty if the call is through a pointer. */
    public String name() {
      return pointer instanceof AddressOf address && address.place() instanceof Named named
          ? named.entity().name().text()
          : "";
    }

    /** The built-in function that it calls, or null. */
    public Builtin builtin() {
      Builtin builtin = Builtin.named(name());
      return builtin != null && builtin.arguments == arguments.size() ? builtin : null;
    }
  }

  /** Stands for an expression whose error has been reported. */
  static Typed wrong(Span span) {
    return new Constant(0, BasicType.ERROR, span);
  }

  default boolean isWrong() {
    return type() == BasicType.ERROR;
  }

  default boolean isPlace() {
    return this instanceof Named
        || this instanceof Dereference
        || this instanceof Member
        || this instanceof Unnamed;
  }

  default boolean isBitField() {
    return this instanceof Member member && member.bits() != null;
  }

  /** The member of a struct that a function returned is a place, but not one to assign to. */
  default boolean isLvalue() {
    return this instanceof Member member ? member.struct().isLvalue() : isPlace();
  }

  interface Visitor<R> {
    R named(Named named);

    R dereference(Dereference dereference);

    R member(Member member);

    R unnamed(Unnamed unnamed);

    R constant(Constant constant);

    R read(Read read);

    R addressOf(AddressOf address);

    R convert(Convert convert);

    R unary(Unary unary);

    R binary(Binary binary);

    R not(Not not);

    R logical(Logical logical);

    R conditional(Conditional conditional);

    R sequence(Sequence sequence);

    R assign(Assign assign);

    R update(Update update);

    R call(Call call);
  }
}
