package translab.minic.check;

import java.util.Optional;
import translab.minic.tree.BasicType;
import translab.minic.tree.BinaryOperator;
import translab.minic.tree.BitField;
import translab.minic.tree.CType;
import translab.minic.tree.Expr;
import translab.minic.tree.Initialiser;
import translab.minic.tree.StructType;
import translab.support.source.Name;
import translab.support.source.Span;

/** The expressions that stand for a place in memory, and '&', which gives the address of one. */
final class PlaceChecker {
  private final Context context;
  private final OperatorChecker operators;

  PlaceChecker(Context context, OperatorChecker operators) {
    this.context = context;
    this.operators = operators;
  }

  /** A string is a static array of characters. */
  Typed string(Expr.StringLiteral literal) {
    Span span = literal.span();
    CType type = new CType.Array(BasicType.CHAR, CType.Array.UNKNOWN_LENGTH);
    Entity string = new Entity(new Name(Entity.STRING, span), type, Entity.Kind.STATIC);
    return literal(string, new Initialiser.Single(literal, span), span);
  }

  Typed compoundLiteral(Expr.CompoundLiteral literal) {
    Name name = new Name("literal", literal.span());
    Entity.Kind kind = context.isInFunction() ? Entity.Kind.AUTOMATIC : Entity.Kind.STATIC;
    Entity object = new Entity(name, context.types.of(literal.type()), kind);
    if (object.type.isVariablyModified()) {
      return context.wrong(DeclarationErrors.variableLength(literal.span(), "in a literal"));
    }
    return literal(object, literal.initialiser(), literal.span());
  }

  private Typed literal(Entity object, Initialiser initialiser, Span span) {
    object.isLiteral = true;
    InitialiserChecker.initialise(object, initialiser, context);
    if (object.type.size() > VariableChecker.LARGEST_OBJECT) {
      return context.wrong(DeclarationErrors.tooLarge(span));
    }
    return object.isStatic()
        ? new Typed.Named(object, object.type, span)
        : new Typed.Unnamed(object, object.type, span);
  }

  /** {@code a[i]} means {@code *(a + i)}, so {@code i[a]} is allowed too. */
  Typed element(Typed array, Typed index, Span span) {
    if (!array.isWrong() && !index.isWrong() && !indexes(index, array) && !indexes(array, index)) {
      return context.wrong(ContextErrors.badSubscript(array, index));
    }
    Typed pointer = operators.binary(array, BinaryOperator.ADD, index, span);
    return pointer.type() instanceof CType.Pointer type
        ? new Typed.Dereference(pointer, true, type.target(), span)
        : pointer;
  }

  private static boolean indexes(Typed index, Typed array) {
    return index.type().isInteger() && array.type() instanceof CType.Pointer;
  }

  /** {@code p->m} means {@code (*p).m}. */
  Typed memberThrough(Typed operand, Expr.Member written) {
    if (operand.type() instanceof CType.Pointer pointer
        && pointer.target().unqualified() instanceof StructType) {
      return member(
          new Typed.Dereference(operand, false, pointer.target(), operand.span()), written);
    }
    return operand.isWrong() ? operand : context.wrong(ContextErrors.notAStruct(operand, written));
  }

  /** A member of a const struct is const too. A bit-field that fits in an int counts as one. */
  Typed member(Typed object, Expr.Member written) {
    if (!(object.type().unqualified() instanceof StructType struct)) {
      return object.isWrong() ? object : context.wrong(ContextErrors.notAStruct(object, written));
    }
    Optional<StructType.Member> member = context.resolve(written.name(), struct);
    if (member.isEmpty()) {
      return Typed.wrong(written.span());
    }
    CType type = member.get().type().with(object.type().qualifiers());
    BitField bits = member.get().bits();
    if (bits != null && bits.width() < 32 && type.size() >= 4) {
      type = BasicType.INT.with(type.qualifiers());
    }
    return new Typed.Member(object, member.get().offset(), bits, type, written.span());
  }

  Typed address(Typed place, Span span) {
    Entity variable = place instanceof Typed.Named named ? named.entity() : null;
    if (place.isWrong()) {
      return place;
    } else if (place.isBitField()) {
      return context.wrong(ContextErrors.bitField(place, "address"));
    } else if (!place.isLvalue() || (variable != null && variable.isRegister)) {
      return context.wrong(ContextErrors.noAddress(place));
    } else if (variable != null) {
      variable.isAddressTaken = true;
    }
    return new Typed.AddressOf(place, new CType.Pointer(place.type()), span);
  }
}
