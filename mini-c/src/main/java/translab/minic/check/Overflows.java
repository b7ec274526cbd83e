package translab.minic.check;

import translab.minic.ir.Operator;
import translab.minic.ir.Type;
import translab.minic.ir.UnaryOperation;
import translab.minic.tree.BasicType;
import translab.minic.tree.BitField;
import translab.minic.tree.CType;
import translab.support.diagnostic.Diagnostic;
import translab.support.text.Text;

/** Warns of operations on constants that overflow, and of constants that do not fit. */
final class Overflows {
  private final Context context;

  Overflows(Context context) {
    this.context = context;
  }

  /** The value of an integer, or null. Operations are looked up, so none is evaluated twice. */
  private Long known(Typed value) {
    if (value.isWrong() || !value.type().isInteger()) {
      return null;
    } else if (value instanceof Typed.Constant constant) {
      return constant.bits();
    } else if (value instanceof Typed.Convert convert && value.type() != BasicType.BOOL) {
      Long operand = known(convert.operand());
      return operand == null
          ? null
          : (Long) Scalars.typeOf(value.type()).wrap(number(operand, convert.operand().type()));
    }
    return context.unit.constants().get(value);
  }

  private static long number(long bits, CType type) {
    return Scalars.isUnsigned(type) ? Scalars.typeOf(type).unsigned(bits) : bits;
  }

  Typed check(Typed.Unary unary) {
    Long operand = known(unary.operand());
    if (operand != null) {
      Type type = Scalars.typeOf(unary.type());
      boolean overflows =
          unary.operation() == UnaryOperation.NEGATE
              && Operator.SUBTRACT.overflows(type, 0, operand);
      keep(unary, unary.operation().apply(type, type, operand), overflows);
    }
    return unary;
  }

  Typed check(Typed.Binary binary) {
    Long left = known(binary.left());
    Long right = known(binary.right());
    Operator operator = binary.operator();
    Type type = Scalars.typeOf(binary.left().type());
    if (right != null && right == 0 && operator.isDivision()) {
      warn(binary, "division by zero", null);
    } else if (right != null && operator.isShift() && !type.canShiftBy(right)) {
      warn(
          binary,
          "a shift of '%s' must be by 0 to %d bits, not %d"
              .formatted(binary.type(), type.bits() - 1, right),
          null);
    } else if (left != null && right != null) {
      keep(binary, operator.apply(type, left, right), operator.overflows(type, left, right));
    }
    return binary;
  }

  private void keep(Typed operation, long result, boolean overflows) {
    context.unit.constants().put(operation, result);
    if (overflows && !Scalars.isUnsigned(operation.type())) {
      warn(
          operation,
          "this overflows '" + operation.type() + "', and gives " + result,
          operation.type() == BasicType.INT
              ? "for a 'long', write L after the first number"
              : null);
    }
  }

  /** For a value that is assigned to something of a type. */
  void checkFits(Typed value, CType type) {
    if (!type.isInteger() || type == BasicType.BOOL) {
      return;
    }
    checkFits(value, 8 * (int) type.size(), "'" + type + "'");
    Constants.Value real = value.type().isFloating() ? Constants.evaluate(value) : null;
    if (real != null) {
      double number = Scalars.typeOf(value.type()).toReal(real.bits());
      if (Scalars.typeOf(type).isExceededBy(number, !Scalars.isUnsigned(type))) {
        warn(value, "this number overflows '" + type + "'", null);
      }
    }
  }

  /** The field is null if the value goes into something else. */
  void checkFits(Typed value, BitField field) {
    if (field != null) {
      checkFits(value, field.width(), Text.count(field.width(), "bit"));
    }
  }

  /**
   * A value fits if it does so with a sign or without one: programs write {@code char c = 0xFF}.
   */
  private void checkFits(Typed value, int bits, String room) {
    Long known = known(value);
    if (known != null && bits < 64) {
      long number = number(known, value.type());
      if (number >> bits != 0 && number >> (bits - 1) != -1 && known >> (bits - 1) != -1) {
        warn(value, number + " overflows " + room + ", so only its lowest bits are kept", null);
      }
    }
  }

  private void warn(Typed value, String message, String help) {
    context.report(Diagnostic.warning(value.span(), message).help(help));
  }
}
