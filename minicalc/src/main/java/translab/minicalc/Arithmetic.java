package translab.minicalc;

import translab.support.source.Span;

/**
 * The operators of minicalc, on integers of 64 bits. Java's own operators overflow in silence, and
 * these report an error. {@code where} is the source text that the message marks.
 */
final class Arithmetic {
  private final Interpreter interpreter;

  Arithmetic(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  long add(long x, long y, Span where) {
    try {
      return Math.addExact(x, y);
    } catch (ArithmeticException e) {
      return overflow(x, "+", y, where);
    }
  }

  long subtract(long x, long y, Span where) {
    try {
      return Math.subtractExact(x, y);
    } catch (ArithmeticException e) {
      return overflow(x, "-", y, where);
    }
  }

  long multiply(long x, long y, Span where) {
    try {
      return Math.multiplyExact(x, y);
    } catch (ArithmeticException e) {
      return overflow(x, "*", y, where);
    }
  }

  long divide(long x, long y, Span where) {
    if (y == 0) {
      return interpreter.fail("division by zero", where);
    }
    return x == Long.MIN_VALUE && y == -1 ? overflow(x, "/", y, where) : x / y;
  }

  long power(long base, long exponent, Span where) {
    if (base == 1 || base == -1) {
      return exponent % 2 == 0 ? 1 : base;
    }
    if (exponent < 0) {
      return divide(1, base, where);
    }
    try {
      long result = 1;
      for (long i = 0; i < exponent && result != 0; i++) { // at most 64 times: then it overflows
        result = Math.multiplyExact(result, base);
      }
      return result;
    } catch (ArithmeticException e) {
      return overflow(base, "**", exponent, where);
    }
  }

  private long overflow(long x, String operator, long y, Span where) {
    String operation = x + " " + operator + " " + y;
    return interpreter.fail("overflow: " + operation + " does not fit in 64 bits", where);
  }
}
