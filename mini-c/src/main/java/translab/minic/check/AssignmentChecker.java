package translab.minic.check;

import translab.minic.tree.BasicType;
import translab.minic.tree.BinaryOperator;
import translab.minic.tree.CType;
import translab.minic.tree.Expr;
import translab.minic.tree.Qualifiers;
import translab.minic.tree.StructType;
import translab.support.source.Span;

/** The rules for '=', for '+=' and its relatives, and for '++' and '--'. */
final class AssignmentChecker {
  private final Context context;
  private final OperatorChecker operators;

  AssignmentChecker(Context context, OperatorChecker operators) {
    this.context = context;
    this.operators = operators;
  }

  Typed assign(Typed place, Typed value, Span span) {
    if (!isModifiable(place)) {
      return Typed.wrong(span);
    }
    Typed converted =
        context.conversions.assigned(value, place.type(), () -> ContextErrors.describe(place));
    context.overflows.checkFits(converted, place instanceof Typed.Member it ? it.bits() : null);
    return converted.isWrong()
        ? converted
        : new Typed.Assign(place, converted, place.type().unqualified(), span);
  }

  Typed increment(Typed place, Expr.Increment increment) {
    Span span = increment.span();
    if (place.type().unqualified() instanceof StructType) {
      return context.wrong(
          ContextErrors.badOperand(increment.operator().symbol.repeat(2), place, span));
    }
    return update(
        place,
        increment.operator(),
        new Typed.Constant(1, BasicType.INT, span),
        increment.isPostfix(),
        span);
  }

  Typed update(
      Typed place, BinaryOperator operator, Typed operand, boolean givesOldValue, Span span) {
    if (!isModifiable(place)) {
      return Typed.wrong(span);
    }
    Typed old = context.conversions.valueOf(place);
    if (operand.type() instanceof CType.Pointer) {
      return context.wrong(ContextErrors.badOperands(old, operator.symbol + "=", operand, span));
    }
    return operators.binary(old, operator, operand, span) instanceof Typed.Binary change
        ? new Typed.Update(place, change, givesOldValue, old.type(), span)
        : Typed.wrong(span);
  }

  /** If it is not, that is reported. */
  private boolean isModifiable(Typed place) {
    CType type = place.type();
    if (place.isWrong()) {
      return false;
    } else if (!place.isLvalue() || type instanceof CType.Array || type instanceof CType.Function) {
      context.report(ContextErrors.notAssignable(place));
    } else if (!type.isComplete()) {
      context.report(ContextErrors.incomplete(place.span(), "this", type));
    } else if (type.hasPart(Qualifiers.CONST)) {
      context.report(ContextErrors.assignmentToConstant(place));
    } else {
      return true;
    }
    return false;
  }
}
