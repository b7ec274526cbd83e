package translab.minic.generate;

import java.util.Set;
import translab.minic.check.CheckedUnit;
import translab.minic.check.Typed;
import translab.minic.ir.Operand;
import translab.minic.ir.Operator;
import translab.minic.tree.CType;
import translab.minic.tree.StructType;

/**
 * Makes the addresses of arrays that lie inside larger objects, so that the machine can keep a
 * pointer within them. A member keeps every pointer that is made from it. A row of a matrix keeps
 * only one that is used at once, since programs often walk a whole matrix from its first row.
 */
record Bounds(CheckedUnit unit, Emitter emitter, ExpressionGenerator expressions) {
  /** The functions that use a pointer at once, for one number or one string. */
  private static final Set<String> USE_AT_ONCE =
      Set.of(
          "scanf",
          "fscanf",
          "sscanf",
          "fgets",
          "sprintf",
          "snprintf",
          "strcpy",
          "strncpy",
          "strcat",
          "strncat",
          "strlen",
          "strcmp",
          "printf",
          "puts");

  /** The value of {@code &place}, or of an array. */
  Operand pointer(Typed.AddressOf address) {
    Operand start = address.place().accept(expressions);
    return isArray(address) && address.place() instanceof Typed.Member
        ? part(start, address)
        : start;
  }

  /** Undoes {@link #pointer}, for a cast that goes from a member to the struct around it. */
  Operand cast(Operand pointer, Typed.Convert cast) {
    boolean givesStruct =
        cast.type() instanceof CType.Pointer to
            && to.target().unqualified() instanceof StructType
            && cast.operand() instanceof Typed.Binary;
    return emitter.hasChecks && givesStruct ? emitter.part(pointer, null, cast.span()) : pointer;
  }

  /** The address of a place that is about to be read or written. */
  Operand accessed(Typed place) {
    if (place instanceof Typed.Member member) {
      return emitter.plus(accessed(member.struct()), member.offset(), member.span());
    } else if (place instanceof Typed.Dereference element
        && element.isSubscript()
        && element.pointer() instanceof Typed.Binary sum
        && sum.left() instanceof Typed.AddressOf array
        && isArray(array)) {
      return emitter.binary(
          usedAtOnce(array), Operator.ADD, sum.right().accept(expressions), sum.span());
    }
    return place.accept(expressions);
  }

  /** The value of an argument. */
  Operand argument(Typed value, String function) {
    Typed pointer =
        value instanceof Typed.Convert cast && cast.type() instanceof CType.Pointer
            ? cast.operand()
            : value;
    return USE_AT_ONCE.contains(function) && pointer instanceof Typed.AddressOf address
        ? usedAtOnce(address)
        : value.accept(expressions);
  }

  private Operand usedAtOnce(Typed.AddressOf address) {
    Operand start = accessed(address.place());
    boolean isInside =
        address.place() instanceof Typed.Member || address.place() instanceof Typed.Dereference;
    return isArray(address) && isInside ? part(start, address) : start;
  }

  /** Whether it is an array that stands for its first element, and not the result of {@code &}. */
  private static boolean isArray(Typed.AddressOf address) {
    return address.place().type() instanceof CType.Array array
        && ((CType.Pointer) address.type()).target() == array.element();
  }

  /** Older programs write a last member without a length as {@code [1]}. */
  private Operand part(Operand start, Typed.AddressOf address) {
    CType.Array array = (CType.Array) address.place().type();
    boolean isOpen =
        !array.isComplete() || (array.length() == 1 && address.place() instanceof Typed.Member);
    return !emitter.hasChecks || isOpen
        ? start
        : emitter.part(
            start, unit.sizeOf(array, address.span()).accept(expressions), address.span());
  }
}
