package translab.minic.check;

import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.CType.Pointer;
import translab.minic.tree.Expr;
import translab.minic.tree.Statement;
import translab.minic.tree.StructType;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.text.Text;

/** What the checker says about expressions and statements. */
final class ContextErrors {
  static final String TWO_STRUCTS =
      "these are two structs with one tag; declare it once, before both and outside any function";

  private ContextErrors() {}

  /** An expression in the user's words. */
  static String describe(Typed expression) {
    return Text.quote(expression.span().text().replaceAll("\\s+", " "));
  }

  /** The variable or function that an expression only reads, converts or points to; or null. */
  static Entity entity(Typed expression) {
    if (expression instanceof Typed.Read read) {
      return entity(read.place());
    } else if (expression instanceof Typed.AddressOf address) {
      return entity(address.place());
    } else if (expression instanceof Typed.Convert convert) {
      return entity(convert.operand());
    }
    return expression instanceof Typed.Named named ? named.entity() : null;
  }

  private static Diagnostic about(Typed expression, String message) {
    Diagnostic error = Diagnostic.error(expression.span(), message);
    Entity entity = entity(expression);
    return entity == null || entity.isLiteral ? error : error.declaredAt(entity.name);
  }

  // Values

  static Diagnostic incomplete(Span span, String what, CType type) {
    if (type.unqualified() == BasicType.VOID || type instanceof CType.Function) {
      return Diagnostic.error(
          span, what + " cannot be " + (type instanceof CType.Function ? "a function" : "'void'"));
    }
    return type instanceof CType.Array
        ? Diagnostic.error(span, what + " is an array whose length is not known")
            .help("write the length between [ and ], or give an initialiser")
        : Diagnostic.error(span, what + " is a '" + type + "', which is not defined here")
            .help(NameErrors.DEFINE_EARLIER);
  }

  static Diagnostic incomplete(Name name, CType type) {
    return incomplete(name.span(), Text.quote(name.text()), type);
  }

  static Diagnostic noValue(Typed value) {
    return Diagnostic.error(value.span(), describe(value) + " has no value")
        .help(value instanceof Typed.Call ? "the function returns 'void'" : "its type is 'void'");
  }

  static Diagnostic mismatch(Typed value, CType wanted, String receiver) {
    return value.type() == BasicType.VOID
        ? noValue(value)
        : Diagnostic.error(
                value.span(),
                "%s needs '%s', but this is '%s'".formatted(receiver, wanted, value.type()))
            .help(Remedies.forMismatch(value, wanted));
  }

  static Diagnostic notAnIntegerConstant(Typed value, String what) {
    return Diagnostic.error(
            value.span(),
            what
                + " must be an integer"
                + (value.type().isInteger() ? " constant" : ", not '" + value.type() + "'"))
        .help(
            value.type().isInteger() && entity(value) != null
                ? "even a 'const' variable is not one; use #define or enum"
                : null);
  }

  static Diagnostic badCast(CType from, CType to, Span span) {
    return Diagnostic.error(span, "cannot cast '" + from + "' to '" + to + "'");
  }

  // Operators

  static Diagnostic badOperand(String symbol, Typed operand, Span span) {
    if (operand.type() == BasicType.VOID) {
      return noValue(operand);
    }
    if (span.source().text().startsWith("**", span.start() - 1)
        && operand instanceof Typed.Constant) {
      return Diagnostic.error(span, "C has no '**'").help("for a power, use pow from <math.h>");
    }
    return Diagnostic.error(
        span,
        symbol.equals("*")
            ? "'*' needs a pointer, but " + describe(operand) + " is '" + operand.type() + "'"
            : "cannot apply '" + symbol + "' to '" + operand.type() + "'");
  }

  static Diagnostic badOperands(Typed left, String symbol, Typed right, Span span) {
    if (left.type() == BasicType.VOID || right.type() == BasicType.VOID) {
      return noValue(left.type() == BasicType.VOID ? left : right);
    }
    return Diagnostic.error(
            span, "cannot apply '%s' to '%s' and '%s'".formatted(symbol, left.type(), right.type()))
        .help(Remedies.forOperands(left, symbol, right));
  }

  static Diagnostic elementWithoutSize(Typed pointer) {
    return Diagnostic.error(
            pointer.span(), "'" + pointer.type() + "' points to something whose size is not known")
        .help(
            Remedies.isFunction(pointer.type())
                ? Remedies.CALL
                : "for arithmetic in bytes, cast it to 'char *'");
  }

  static Diagnostic branchesDisagree(Typed ifTrue, Typed ifFalse) {
    return Diagnostic.error(
        ifTrue.span().through(ifFalse.span()),
        "the two results of '?:' are '%s' and '%s', which do not agree"
            .formatted(ifTrue.type(), ifFalse.type()));
  }

  static Diagnostic badSubscript(Typed array, Typed index) {
    return array.type() instanceof Pointer
        ? Diagnostic.error(
            index.span(), "a subscript must be an integer, not '" + index.type() + "'")
        : about(array, describe(array) + " is '" + array.type() + "', not an array or a pointer");
  }

  static Diagnostic notAStruct(Typed operand, Expr.Member member) {
    CType type = operand.type().unqualified();
    String help = null;
    if (type instanceof StructType) {
      help = "write '.' instead of '->'";
    } else if (type instanceof Pointer pointer
        && pointer.target().unqualified() instanceof StructType) {
      help = "write '->' instead of '.'";
    } else if (member.name().text().matches("length|size|len")) {
      help = "use strlen(s) for a string, and sizeof a / sizeof a[0] for an array";
    }
    return Diagnostic.error(
            member.span(),
            "%s is '%s', not %s"
                .formatted(
                    describe(operand),
                    type,
                    member.hasArrow() ? "a pointer to a struct" : "a struct"))
        .help(help);
  }

  static Diagnostic noAddress(Typed operand) {
    return Diagnostic.error(operand.span(), describe(operand) + " has no address")
        .help(
            operand.isLvalue()
                ? "it is declared 'register'"
                : "'&' needs a variable, an element or a member");
  }

  static Diagnostic bitField(Typed field, String lack) {
    return Diagnostic.error(field.span(), describe(field) + " is a bit-field, so it has no " + lack)
        .help("use an ordinary variable, and assign it to the bit-field");
  }

  static Diagnostic noSingleAssociation(Typed control, int count) {
    return Diagnostic.error(
        control.span(),
        "'_Generic' has %s for '%s'"
            .formatted(count == 0 ? "no choice" : "several choices", control.type()));
  }

  // Assignments and calls

  static Diagnostic notVariadic(Span span) {
    return Diagnostic.error(span, "'va_start' needs a function whose parameters end in '...'");
  }

  static Diagnostic neverAnArgument(Span span, CType type) {
    return Diagnostic.error(span, "no argument for '...' has the type '" + type + "'")
        .help(
            "a 'char' or 'short' arrives as an 'int', a 'float' as a 'double', and an array as a pointer");
  }

  static Diagnostic notAssignable(Typed target) {
    if (target.type() instanceof CType.Array) {
      return Diagnostic.error(target.span(), "cannot assign to the array " + describe(target))
          .help(
              Types.isCharacterArray(target.type())
                  ? "copy a string with strcpy"
                  : "copy the elements with a loop or with memcpy");
    }
    if (target instanceof Typed.Conditional) {
      return Diagnostic.error(target.span(), "cannot assign to " + describe(target))
          .help("'=' binds less tightly than '?:'; put an assignment after the ':' in parentheses");
    }
    return Diagnostic.error(target.span(), "cannot assign to " + describe(target))
        .help(
            target instanceof Typed.Binary || target instanceof Typed.Logical
                ? "it is a value, not a variable; to compare, write '=='"
                : "it is not a variable");
  }

  static Diagnostic assignmentToConstant(Typed target) {
    return about(
        target,
        "cannot assign to "
            + describe(target)
            + (target.type().qualifiers().isConst()
                ? ", which is 'const'"
                : ", which has a 'const' member"));
  }

  static Diagnostic notAFunction(Typed callee) {
    return about(callee, describe(callee) + " is '" + callee.type() + "', not a function")
        .help(callee.type().isArithmetic() ? "to multiply, write '*'" : "a subscript goes in [ ]");
  }

  static Diagnostic wrongArgumentCount(
      Typed callee, CType.Function function, int given, Span span) {
    Diagnostic error =
        Diagnostic.error(
            span,
            "%s takes %s%s, not %d"
                .formatted(
                    describe(callee),
                    function.isVariadic() ? "at least " : "",
                    Text.count(function.parameters().size(), "argument"),
                    given));
    return entity(callee) == null ? error : error.declaredAt(entity(callee).name);
  }

  // Statements

  static Diagnostic badCondition(Typed value) {
    return value.type() == BasicType.VOID
        ? noValue(value)
        : Diagnostic.error(
            value.span(), "a condition must be a number or a pointer, not '" + value.type() + "'");
  }

  static Diagnostic badSelector(Typed value) {
    return Diagnostic.error(value.span(), "'switch' needs an integer, not '" + value.type() + "'")
        .help(Remedies.isString(value.type()) ? "compare strings with 'if' and strcmp" : null);
  }

  static Diagnostic misplaced(Span span, String keyword, String place) {
    return Diagnostic.error(span, "this '" + keyword + "' is not inside " + place);
  }

  static Diagnostic duplicateCase(Statement.Label label, Span earlier) {
    return Diagnostic.error(
            label.span(),
            "this switch already has "
                + (label.value() == null ? "a default" : "a case with this value"))
        .note(earlier, "the earlier one is here");
  }

  static Diagnostic returnWithoutValue(Span span, Name function, CType result) {
    return Diagnostic.error(
        span, Text.quote(function.text()) + " must return a value of type '" + result + "'");
  }

  static Diagnostic returnWithValue(Span span, Name function) {
    return Diagnostic.error(
            span, Text.quote(function.text()) + " is 'void', so it cannot return a value")
        .declaredAt(function)
        .help("return nothing, or write the type of the result in place of 'void'");
  }
}
