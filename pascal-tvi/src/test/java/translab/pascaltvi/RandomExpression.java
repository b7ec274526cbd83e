package translab.pascaltvi;

import java.util.Random;

/** Expressions over constants, each with the value that Java gives it. */
record RandomExpression(Random random) {
  /** The value is an Integer or a Float. */
  record Numeric(String text, Number value) {
    boolean isReal() {
      return value instanceof Float;
    }
  }

  record Truth(String text, boolean value) {}

  Numeric number(int depth) {
    if (depth == 0) {
      int n = random.nextInt(8) == 0 ? random.nextInt(Integer.MAX_VALUE) : random.nextInt(6);
      return random.nextInt(3) == 0
          ? new Numeric(n + "e-1", Float.valueOf(n + "e-1"))
          : new Numeric(String.valueOf(n), n);
    }
    Numeric a = number(depth - 1);
    Numeric b = number(random.nextInt(depth));
    Numeric result = a.isReal() || b.isReal() ? onReals(a, b) : onIntegers(a, b);
    return Float.isFinite(result.value().floatValue()) ? result : a;
  }

  private Numeric onIntegers(Numeric a, Numeric b) {
    int x = a.value().intValue();
    int y = b.value().intValue();
    return switch (random.nextInt(y == 0 ? 4 : 7)) {
      case 0 -> new Numeric("(-" + a.text() + ")", -x);
      case 1 -> join(a, "+", b, x + y);
      case 2 -> join(a, "-", b, x - y);
      case 3 -> join(a, "*", b, x * y);
      case 4 -> join(a, "div", b, x / y);
      case 5 -> join(a, "mod", b, x % y);
      default -> join(a, "/", b, (float) x / (float) y);
    };
  }

  private Numeric onReals(Numeric a, Numeric b) {
    float x = a.value().floatValue();
    float y = b.value().floatValue();
    return switch (random.nextInt(b.value().intValue() == 0 ? 5 : 6)) {
      case 0 -> new Numeric("(-" + a.text() + " * " + b.text() + ")", -(x * y));
      case 1 -> join(a, "+", b, x + y);
      case 2 -> join(a, "-", b, x - y);
      case 3 -> join(a, "*", b, x * y);
      case 4 -> join(a, "/", b, x / y);
      default -> join(a, "div", b, a.value().intValue() / b.value().intValue());
    };
  }

  private static Numeric join(Numeric a, String operator, Numeric b, Number value) {
    return new Numeric("(" + a.text() + " " + operator + " " + b.text() + ")", value);
  }

  Truth condition(int depth) {
    if (depth == 0) {
      return comparison(number(random.nextInt(3)), number(random.nextInt(3)));
    }
    Truth a = condition(depth - 1);
    Truth b = condition(random.nextInt(depth));
    return switch (random.nextInt(3)) {
      case 0 -> new Truth("not " + a.text(), !a.value());
      case 1 -> new Truth("(" + a.text() + " and " + b.text() + ")", a.value() && b.value());
      default -> new Truth("(" + a.text() + " or " + b.text() + ")", a.value() || b.value());
    };
  }

  private Truth comparison(Numeric a, Numeric b) {
    boolean real = a.isReal() || b.isReal();
    double x = real ? a.value().floatValue() : a.value().doubleValue();
    double y = real ? b.value().floatValue() : b.value().doubleValue();
    int choice = random.nextInt(6);
    String[] operators = {"=", "<>", "<", "<=", ">", ">="};
    boolean[] values = {x == y, x != y, x < y, x <= y, x > y, x >= y};
    return new Truth("(" + a.text() + operators[choice] + b.text() + ")", values[choice]);
  }
}
