package translab.minic.check;

import java.util.List;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.CType.Pointer;
import translab.minic.tree.StructType;

/** The help for types that do not agree: what was probably meant, or null if that is not known. */
final class Remedies {
  static final String CALL = "to call a function, put ( ) after its name";
  static final String CHARACTER_AS_STRING =
      "one character is not a string, which needs an array such as char s[80]";

  private Remedies() {}

  /** For a value that is assigned, passed or returned. */
  static String forMismatch(Typed value, CType wanted) {
    CType given = value.type();
    if (isFunction(given) && !(wanted instanceof Pointer)) {
      return CALL;
    } else if (given.toString().equals(wanted.toString())) {
      return ContextErrors.TWO_STRUCTS;
    }
    for (CType type : List.of(given, wanted)) {
      if (type instanceof Pointer pointer
          && pointer.target() instanceof StructType struct
          && !struct.isComplete()
          && !struct.toString().endsWith("FILE")) {
        return "'" + struct + "' is not defined here; check how its tag is spelt";
      }
    }
    if (given instanceof Pointer from) {
      return forPointer(value, from, wanted);
    }
    return wanted instanceof Pointer to ? forMissingPointer(value, to) : null;
  }

  private static String forPointer(Typed value, Pointer given, CType wanted) {
    String text = value.span().text();
    boolean targetFits =
        Types.areCompatible(given.target().unqualified(), wanted)
            || (given.target() instanceof CType.Array array
                && wanted instanceof Pointer to
                && Types.areCompatible(array.element(), to.target().unqualified()));
    if (text.startsWith("&") && (targetFits || wanted.isArithmetic())) {
      return "remove the '&'";
    } else if (wanted.isArithmetic() && (isString(given) || isArray(value))) {
      return forSequence(value, wanted);
    } else if (targetFits) {
      return "for what it points to, write '*' before it";
    } else if (wanted instanceof Pointer to) {
      return (isArray(value) ? "its elements are '%s'" : "it points to '%s'")
              .formatted(given.target())
          + ", not '"
          + to.target().unqualified()
          + "'; change a declaration, or write a cast if you mean it";
    }
    return null;
  }

  /** For a string or an array that stands where one number or character is needed. */
  private static String forSequence(Typed value, CType other) {
    String text = value.span().text();
    if (text.matches("\"(\\\\?.)\"")) {
      return "a character has single quotes: write " + inSingleQuotes(text);
    } else if (text.equals("\"\"")) {
      return "an empty string has no character; the character that ends a string is '\\0'";
    } else if (text.matches("\"-?[0-9.]+\"")) {
      return "a string is not a number; leave out the quotes, or convert it with atoi or atof";
    } else if (text.startsWith("\"")) {
      return other == BasicType.CHAR
          ? "a character has single quotes, as in 'a'; a string needs a 'char *' or an array"
          : "a string needs a 'char *' or an array of 'char'";
    }
    return "%s is a whole %s; one element needs a subscript, and the whole needs the type '%s'"
        .formatted(
            ContextErrors.describe(value),
            isString(value.type()) ? "string" : "array",
            value.type());
  }

  private static String inSingleQuotes(String string) {
    return "'"
        + string.substring(1, string.length() - 1).replace("\\'", "'").replace("'", "\\'")
        + "'";
  }

  private static String forMissingPointer(Typed value, Pointer wanted) {
    String text = value.span().text();
    boolean isOnlyRead = wanted.target().qualifiers().isConst();
    boolean addressFits =
        value instanceof Typed.Read
            && Types.areCompatible(wanted.target().unqualified(), value.type());
    if (isString(wanted) && text.startsWith("'")) {
      return "a string has double quotes";
    } else if (addressFits && text.endsWith("]")) {
      return "this is one element; for the whole array, leave out the subscript";
    } else if (isString(wanted) && value.type() == BasicType.CHAR) {
      return CHARACTER_AS_STRING
          + (isOnlyRead
              ? "; printf prints one with \"%c\""
              : "; for its address, write '&' before it");
    } else if (isString(wanted) && isOnlyRead && value.type().isArithmetic()) {
      return "a number is not a string; printf and sprintf convert one, with \"%d\" or \"%f\"";
    }
    return addressFits ? "for its address, write '&' before it" : null;
  }

  /** For the two sides of an operator. */
  static String forOperands(Typed left, String symbol, Typed right) {
    CType first = left.type();
    CType second = right.type();
    if (isString(first) && isString(second) && symbol.startsWith("+")) {
      return "join strings with strcat or snprintf";
    } else if (isFunction(first) || isFunction(second)) {
      return CALL;
    } else if (left.span().text().startsWith("\"") && symbol.matches("[&%*]")) {
      return "write ',' between a format and the next argument";
    } else if (symbol.endsWith("=") && first instanceof StructType && first == second) {
      return "compare the members one by one";
    } else if (first instanceof Pointer pointer && second.isArithmetic()) {
      return forPointer(left, pointer, second);
    } else if (second instanceof Pointer pointer && first.isArithmetic()) {
      return forPointer(right, pointer, first);
    }
    return !first.isArithmetic() || !second.isArithmetic()
        ? null
        : switch (symbol) {
          case "%" -> "it works on integers only; declare integers, or use fmod from <math.h>";
          case "^" -> "'^' is exclusive or; for a power, use pow from <math.h>";
          default -> "it works on integers only";
        };
  }

  static boolean isString(CType type) {
    return type instanceof Pointer pointer && pointer.target().unqualified() == BasicType.CHAR;
  }

  static boolean isFunction(CType type) {
    return type instanceof Pointer pointer && pointer.target() instanceof CType.Function;
  }

  /** An array that is used as a value has become a pointer to its first element. */
  private static boolean isArray(Typed value) {
    return value instanceof Typed.AddressOf address
        && address.place().type() instanceof CType.Array;
  }
}
