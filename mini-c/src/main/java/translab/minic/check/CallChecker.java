package translab.minic.check;

import java.util.ArrayList;
import java.util.List;
import translab.minic.ir.Builtin;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.support.source.Span;

/** Matches the arguments of a call with the parameters of the function. */
final class CallChecker {
  private final Context context;

  CallChecker(Context context) {
    this.context = context;
  }

  Typed call(Typed callee, List<Typed> arguments, Span span) {
    if (callee.isWrong()) {
      return callee;
    }
    if (!(callee.type() instanceof CType.Pointer pointer
        && pointer.target() instanceof CType.Function function)) {
      return context.wrong(ContextErrors.notAFunction(callee));
    }
    int wanted = function.parameters().size();
    boolean takesMore = function.isVariadic() || !function.hasPrototype();
    if (arguments.size() < wanted || (arguments.size() > wanted && !takesMore)) {
      return context.wrong(
          ContextErrors.wrongArgumentCount(callee, function, arguments.size(), span));
    }
    if (!function.result().isComplete() && function.result() != BasicType.VOID) {
      return context.wrong(ContextErrors.incomplete(span, "the result", function.result()));
    }
    if (function.result() == BasicType.LONG_DOUBLE) {
      return context.wrong(DeclarationErrors.longDouble(span));
    }
    List<Typed> converted = new ArrayList<>();
    for (Typed argument : arguments) {
      converted.add(argument(argument, converted.size(), function, callee));
    }
    Typed.Call call = new Typed.Call(callee, function, converted, function.result(), span);
    Formats.check(call, context.job);
    Warnings.aboutArguments(call).ifPresent(context::report);
    checkBuiltin(call);
    return call;
  }

  private void checkBuiltin(Typed.Call call) {
    Builtin builtin = call.builtin();
    if (builtin == Builtin.SET_JUMP && context.isInFunction()) {
      context.function.callsSetJump = true;
    } else if (builtin == Builtin.VA_START
        && !(context.isInFunction() && ((CType.Function) context.function.type).isVariadic())) {
      context.report(ContextErrors.notVariadic(call.span()));
    } else if (builtin == Builtin.VA_ARG
        && call.arguments().get(1).type() instanceof CType.Pointer pointer) {
      CType type = pointer.target().unqualified();
      if (type == BasicType.LONG_DOUBLE) {
        context.report(DeclarationErrors.longDouble(call.span()));
      } else if (!type.isComplete()
          || type instanceof CType.Array
          || Types.promotedArgument(type) != type) {
        context.report(ContextErrors.neverAnArgument(call.span(), type));
      }
    }
  }

  private Typed argument(Typed value, int index, CType.Function function, Typed callee) {
    if (index < function.parameters().size()) {
      return context.conversions.assigned(
          value,
          function.parameters().get(index),
          () -> "argument " + (index + 1) + " of " + ContextErrors.describe(callee));
    }
    return value.type() == BasicType.VOID
        ? context.wrong(ContextErrors.noValue(value))
        : Conversions.convert(value, Types.promotedArgument(value.type()));
  }
}
