package translab.minic.check;

import static translab.minic.check.Conversions.convert;
import static translab.minic.check.Conversions.promote;

import translab.minic.ir.Operator;
import translab.minic.ir.UnaryOperation;
import translab.minic.tree.BasicType;
import translab.minic.tree.BinaryOperator;
import translab.minic.tree.CType;
import translab.minic.tree.CType.Pointer;
import translab.minic.tree.UnaryOperator;
import translab.support.source.Span;

/** Finds what an operator means for the types of its operands, which are values. */
final class OperatorChecker {
  private final Context context;

  OperatorChecker(Context context) {
    this.context = context;
  }

  Typed unary(UnaryOperator operator, Typed operand, Span span) {
    CType type = operand.type();
    Typed promoted = promote(operand);
    if (operand.isWrong()) {
      return operand;
    } else if (operator == UnaryOperator.PLUS && type.isArithmetic()) {
      return promoted;
    } else if (operator == UnaryOperator.NEGATE && type.isArithmetic()) {
      return context.overflows.check(
          new Typed.Unary(UnaryOperation.NEGATE, promoted, promoted.type(), span));
    } else if (operator == UnaryOperator.COMPLEMENT && type.isInteger()) {
      return context.overflows.check(
          new Typed.Unary(UnaryOperation.COMPLEMENT, promoted, promoted.type(), span));
    } else if (operator == UnaryOperator.NOT && type.isScalar()) {
      return new Typed.Not(operand, BasicType.INT, span);
    } else if (operator == UnaryOperator.DEREFERENCE && type instanceof Pointer pointer) {
      return new Typed.Dereference(operand, false, pointer.target(), span);
    }
    return context.wrong(ContextErrors.badOperand(operator.symbol, operand, span));
  }

  Typed binary(Typed left, BinaryOperator operator, Typed right, Span span) {
    if (left.isWrong() || right.isWrong()) {
      return Typed.wrong(span);
    } else if (operator == BinaryOperator.COMMA) {
      return new Typed.Sequence(left, right, right.type(), span);
    }
    Typed result = null;
    if (left.type().isScalar() && right.type().isScalar()) {
      if (operator == BinaryOperator.AND || operator == BinaryOperator.OR) {
        result =
            new Typed.Logical(left, operator == BinaryOperator.AND, right, BasicType.INT, span);
      } else if (left.type().isArithmetic() && right.type().isArithmetic()) {
        result = onNumbers(left, operator, right, span);
      } else {
        result =
            operator.isComparison()
                ? comparePointers(left, operator, right, span)
                : onPointers(left, operator, right, span);
      }
    }
    return result != null
        ? result
        : context.wrong(ContextErrors.badOperands(left, operator.symbol, right, span));
  }

  // The next three give null if the operands do not suit the operator.

  private Typed onNumbers(Typed left, BinaryOperator operator, Typed right, Span span) {
    CType type = Types.common(left.type(), right.type());
    if (type.isFloating()
        && (operator.isShift() || operator.isBitwise() || operator == BinaryOperator.MODULO)) {
      return null;
    }
    return context.overflows.check(
        operator.isShift()
            ? operation(promote(left), operator, promote(right), span)
            : operation(convert(left, type), operator, convert(right, type), span));
  }

  private Typed comparePointers(Typed left, BinaryOperator operator, Typed right, Span span) {
    CType type =
        operator.isEquality()
            ? commonPointer(left, right)
            : pointToTheSameType(left, right) ? left.type() : null;
    if (type == null && Types.differOnlyInQualifiers(left.type(), right.type())) {
      context.report(Warnings.pointersDiffer(span, left.type(), right.type()));
      type = left.type();
    }
    return type == null
        ? null
        : operation(convert(left, type), operator, convert(right, type), span);
  }

  /** Pointers count in elements, and the machine counts in bytes. */
  private Typed onPointers(Typed left, BinaryOperator operator, Typed right, Span span) {
    if (operator == BinaryOperator.ADD && left.type().isInteger()) {
      return onPointers(right, operator, left, span);
    }
    boolean isDifference = operator == BinaryOperator.SUBTRACT && pointToTheSameType(left, right);
    boolean isStep =
        (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)
            && right.type().isInteger();
    if (!isDifference && !isStep) {
      return null;
    }
    CType element = ((Pointer) left.type()).target();
    if (!element.isComplete()) {
      return context.wrong(ContextErrors.elementWithoutSize(left));
    }
    Typed size = context.unit.sizeOf(element, span);
    if (isDifference) {
      Typed bytes = new Typed.Binary(left, Operator.SUBTRACT, right, BasicType.LONG, span);
      return element.size() == 1 ? bytes : operation(bytes, BinaryOperator.DIVIDE, size, span);
    }
    Typed count = convert(right, BasicType.LONG);
    return operation(
        left,
        operator,
        element.size() == 1 ? count : operation(count, BinaryOperator.MULTIPLY, size, span),
        span);
  }

  private static Typed.Binary operation(
      Typed left, BinaryOperator operator, Typed right, Span span) {
    CType result = operator.isComparison() ? BasicType.INT : left.type();
    return new Typed.Binary(left, Scalars.operation(operator, left.type()), right, result, span);
  }

  Typed conditional(Typed condition, Typed ifTrue, Typed ifFalse, Span span) {
    CType a = ifTrue.type();
    CType b = ifFalse.type();
    if (condition.isWrong() || ifTrue.isWrong() || ifFalse.isWrong()) {
      return Typed.wrong(span);
    }
    CType type =
        a.isArithmetic() && b.isArithmetic()
            ? Types.common(a, b)
            : a == b ? a : commonPointer(ifTrue, ifFalse);
    return type == null
        ? context.wrong(ContextErrors.branchesDisagree(ifTrue, ifFalse))
        : new Typed.Conditional(
            condition, convert(ifTrue, type), convert(ifFalse, type), type, span);
  }

  /** The type of pointer that can hold either value, or null. */
  private static CType commonPointer(Typed a, Typed b) {
    if (a.type() instanceof Pointer && Constants.isNullPointer(b)) {
      return a.type();
    } else if (b.type() instanceof Pointer && Constants.isNullPointer(a)) {
      return b.type();
    } else if (a.type() instanceof Pointer p
        && b.type() instanceof Pointer q
        && Types.commonTarget(p, q) != null) {
      return new Pointer(
          Types.commonTarget(p, q)
              .with(Types.qualifiers(p.target()).and(Types.qualifiers(q.target()))));
    }
    return null;
  }

  private static boolean pointToTheSameType(Typed a, Typed b) {
    return a.type() instanceof Pointer p
        && b.type() instanceof Pointer q
        && Types.areCompatible(
            Types.withoutQualifiers(p.target()), Types.withoutQualifiers(q.target()));
  }
}
