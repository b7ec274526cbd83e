package translab.minic.check;

import java.util.Optional;
import translab.minic.ir.Operator;
import translab.minic.tree.BinaryOperator;
import translab.minic.tree.CType;
import translab.minic.tree.Expr;
import translab.minic.tree.Statement;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.symbol.Spelling;
import translab.support.text.Text;

/** Recognises C that is allowed, but that can hardly be what its writer meant. */
final class Warnings {
  private Warnings() {}

  private static Optional<Diagnostic> when(
      boolean applies, Span span, String message, String help) {
    return applies ? Optional.of(Diagnostic.warning(span, message).help(help)) : Optional.empty();
  }

  static Diagnostic constIsLost(Typed value, CType type) {
    return Diagnostic.warning(
        value.span(), "'" + value.type() + "' becomes '" + type + "' here, and loses its 'const'");
  }

  static Diagnostic pointersDiffer(Span span, CType one, CType other) {
    return Diagnostic.warning(span, "'" + one + "' and '" + other + "' are different types")
        .help("if you mean it, write a cast");
  }

  /** {@code if (x = 0)}. */
  static Optional<Diagnostic> aboutCondition(Expr condition) {
    boolean assignsConstant =
        condition instanceof Expr.Assignment assignment
            && assignment.operator() == null
            && assignment.value() instanceof Expr.IntegerLiteral;
    return when(
        assignsConstant,
        condition.span(),
        "this assigns, so the condition never changes",
        "to compare, write '=='");
  }

  /** {@code a < b < c} and {@code s == "yes"}. */
  static Optional<Diagnostic> aboutOperands(Expr.Binary binary) {
    BinaryOperator operator = binary.operator();
    if (operator.isOrdering()
        && binary.left() instanceof Expr.Binary left
        && left.operator().isOrdering()) {
      return when(
          true,
          binary.span(),
          "this compares the result of a comparison, which is 0 or 1",
          "for a range, write a < b && b < c");
    } else if (operator.isComparison()
        && (binary.left() instanceof Expr.StringLiteral
            || binary.right() instanceof Expr.StringLiteral)) {
      return when(
          true,
          binary.span(),
          "this compares the addresses of strings, not their characters",
          "use strcmp, from <string.h>");
    }
    return Optional.empty();
  }

  /** {@code x == 1;} and {@code f;}. */
  static Optional<Diagnostic> aboutUnusedValue(Typed value) {
    if (value instanceof Typed.AddressOf address
        && address.place() instanceof Typed.Named named
        && named.entity().isFunction()) {
      return when(
          true,
          value.span(),
          "this does not call " + ContextErrors.describe(named),
          "put ( ) after its name");
    }
    return when(
        value instanceof Typed.Binary binary && binary.operator() == Operator.EQUAL,
        value.span(),
        "this compares, and the result is not used",
        "to assign, write '='");
  }

  /** Arguments for a function that is defined with {@code ()}. */
  static Optional<Diagnostic> aboutArguments(Typed.Call call) {
    Entity function = call.function().hasPrototype() ? null : ContextErrors.entity(call.pointer());
    boolean takesNone = function != null && function.isFunction() && function.isDefined;
    return when(
        takesNone && !call.arguments().isEmpty(),
        call.span(),
        "this function has no parameters",
        null);
  }

  /** Returning the address of a local variable. */
  static Optional<Diagnostic> aboutResult(Typed value) {
    Typed inner = value instanceof Typed.Convert convert ? convert.operand() : value;
    boolean isLocal =
        value.type() instanceof CType.Pointer
            && inner instanceof Typed.AddressOf address
            && address.place() instanceof Typed.Named named
            && !named.entity().isStatic();
    return when(
        isLocal,
        value.span(),
        "this points to a variable that ends when the function returns",
        "get the memory from malloc, or let the caller pass it in");
  }

  /** <code>if (x); {</code> and the like. The first statement may be null. */
  static Optional<Diagnostic> aboutEmptyBody(Statement first, Statement next) {
    Statement body = null;
    if (first instanceof Statement.If choice && choice.elsePart() == null) {
      body = choice.thenPart();
    } else if (first instanceof Statement.While loop && next instanceof Statement.Block) {
      body = loop.body();
    } else if (first instanceof Statement.For loop && next instanceof Statement.Block) {
      body = loop.body();
    }
    return body instanceof Statement.Evaluate empty
            && empty.expression() == null
            && empty.span().line() == first.span().line()
            && first.span().text().endsWith(");")
        ? when(
            true,
            body.span(),
            "this ';' is the whole body, so what follows always runs once",
            "remove the ';'")
        : Optional.empty();
  }

  /** {@code defualt:} and {@code case1:} are labels for goto. */
  static Optional<Diagnostic> aboutLabelInSwitch(Name label) {
    boolean isDefault = Spelling.resembles(label.text(), "default");
    return when(
        isDefault || label.text().matches("case[0-9]+"),
        label.span(),
        Text.quote(label.text()) + " is a label for goto, not a part of the switch",
        isDefault ? "did you mean 'default'?" : "put a space after 'case'");
  }
}
