package translab.minic.check;

import java.util.function.Supplier;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.CType.Pointer;
import translab.support.source.Span;

/** The conversions that C makes without being asked. */
final class Conversions {
  private final Context context;

  Conversions(Context context) {
    this.context = context;
  }

  /** The value in a place. An array gives a pointer to its first element, a function to itself. */
  Typed valueOf(Typed expression) {
    CType type = expression.type();
    Span span = expression.span();
    if (!expression.isPlace()) {
      return expression;
    } else if (type instanceof CType.Array array) {
      return new Typed.AddressOf(expression, new Pointer(array.element()), span);
    } else if (type instanceof CType.Function) {
      return new Typed.AddressOf(expression, new Pointer(type), span);
    } else if (type.unqualified() == BasicType.LONG_DOUBLE) {
      return context.wrong(DeclarationErrors.longDouble(span));
    } else if (!type.isComplete() && type.unqualified() != BasicType.VOID) {
      return context.wrong(ContextErrors.incomplete(span, "this", type));
    }
    return new Typed.Read(expression, type.unqualified(), span);
  }

  static Typed convert(Typed value, CType type) {
    return value.type() == type || value.isWrong()
        ? value
        : new Typed.Convert(value, type, value.span());
  }

  static Typed promote(Typed value) {
    return convert(value, Types.promoted(value.type()));
  }

  /**
   * Converts as an assignment does. Initialisers, arguments and results follow the same rules.
   *
   * @param receiver what a message calls the thing that gets the value
   */
  Typed assigned(Typed value, CType declared, Supplier<String> receiver) {
    CType type = declared.unqualified();
    if (value.isWrong() || type == BasicType.ERROR) {
      return Typed.wrong(value.span());
    } else if (type == BasicType.LONG_DOUBLE) {
      return context.wrong(DeclarationErrors.longDouble(value.span()));
    } else if (!isAssignable(value, type) && !isNearlyAssignable(value.type(), type)) {
      return context.wrong(ContextErrors.mismatch(value, type, receiver.get()));
    } else if (!isAssignable(value, type)) {
      context.report(Warnings.pointersDiffer(value.span(), value.type(), type));
    } else if (value.type() instanceof Pointer from
        && type instanceof Pointer to
        && Types.qualifiers(from.target()).isConst()
        && !Types.qualifiers(to.target()).isConst()) {
      context.report(Warnings.constIsLost(value, type));
    }
    context.overflows.checkFits(value, type);
    return convert(value, type);
  }

  /** C forbids these too, but they are harmless, and other compilers only warn. */
  private static boolean isNearlyAssignable(CType given, CType wanted) {
    return given instanceof Pointer from
        && wanted instanceof Pointer to
        && (Types.differOnlyInQualifiers(from, to) || Types.differOnlyInSign(from, to));
  }

  private static boolean isAssignable(Typed value, CType type) {
    if (type instanceof Pointer to) {
      return Constants.isNullPointer(value)
          || (value.type() instanceof Pointer from && Types.commonTarget(from, to) != null);
    } else if (type == BasicType.BOOL) {
      return value.type().isScalar();
    }
    return type.isArithmetic()
        ? value.type().isArithmetic()
        : type == value.type() && type.isComplete();
  }
}
