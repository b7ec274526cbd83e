package translab.minic.ir;

/**
 * The operators with two operands, and what they compute. The interpreter and constant folding both
 * use {@link #apply}, so they cannot disagree.
 *
 * <p>Both operands have one type, which is never I8 or I16, and the result has that type too. There
 * are two exceptions: the count of a shift is an I32 or I64, and a comparison gives an I32, 1 or 0.
 */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  MODULO("%"),
  UNSIGNED_DIVIDE("/u"),
  UNSIGNED_MODULO("%u"),
  AND("&"),
  OR("|"),
  XOR("^"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  UNSIGNED_SHIFT_RIGHT(">>u"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  UNSIGNED_LESS("<u"),
  UNSIGNED_LESS_OR_EQUAL("<=u"),
  UNSIGNED_GREATER(">u"),
  UNSIGNED_GREATER_OR_EQUAL(">=u");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0;
  }

  /** Whether, on integers, it fails if the right operand is zero. */
  public boolean isDivision() {
    return this == DIVIDE || this == MODULO || this == UNSIGNED_DIVIDE || this == UNSIGNED_MODULO;
  }

  public boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == UNSIGNED_SHIFT_RIGHT;
  }

  public boolean canOverflow() {
    return compareTo(MODULO) <= 0;
  }

  /**
   * Whether, on signed integers, the true result does not fit in the type. A shift may reach the
   * sign bit, since programs often write {@code 1 << 31}.
   */
  public boolean overflows(Type type, long a, long b) {
    long least = -1L << (type.bits() - 1);
    return switch (this) {
      case ADD -> b > 0 ? a > ~least - b : a < least - b;
      case SUBTRACT -> b > 0 ? a < least + b : a > ~least + b;
      case MULTIPLY ->
          type.wrap(a * b) != a * b
              || (((int) a != a || (int) b != b)
                  && a != 0
                  && (a * b / a != b || (a == -1 && b == least)));
      case SHIFT_LEFT -> a > 0 && type.unsigned(a << b) >>> b != a;
      case DIVIDE, MODULO -> a == least && b == -1;
      default -> false;
    };
  }

  /** The operator that gives the same result with the operands exchanged, or null. */
  public Operator swapped() {
    return switch (this) {
      case ADD, MULTIPLY, AND, OR, XOR, EQUAL, NOT_EQUAL -> this;
      case LESS -> GREATER;
      case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
      case GREATER -> LESS;
      case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
      case UNSIGNED_LESS -> UNSIGNED_GREATER;
      case UNSIGNED_LESS_OR_EQUAL -> UNSIGNED_GREATER_OR_EQUAL;
      case UNSIGNED_GREATER -> UNSIGNED_LESS;
      case UNSIGNED_GREATER_OR_EQUAL -> UNSIGNED_LESS_OR_EQUAL;
      default -> null;
    };
  }

  /** The result, given the type of the left operand. An integer divisor must not be zero. */
  public long apply(Type type, long left, long right) {
    return type.isReal()
        ? onReals(type, type.toReal(left), type.toReal(right))
        : type.wrap(onIntegers(type, left, right));
  }

  private long onIntegers(Type type, long a, long b) {
    int count = (int) b & (type.bits() - 1);
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case MODULO -> a % b;
      case UNSIGNED_DIVIDE -> Long.divideUnsigned(type.unsigned(a), type.unsigned(b));
      case UNSIGNED_MODULO -> Long.remainderUnsigned(type.unsigned(a), type.unsigned(b));
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << count;
      case SHIFT_RIGHT -> a >> count;
      case UNSIGNED_SHIFT_RIGHT -> type.unsigned(a) >>> count;
      case EQUAL -> truth(a == b);
      case NOT_EQUAL -> truth(a != b);
      case LESS -> truth(a < b);
      case LESS_OR_EQUAL -> truth(a <= b);
      case GREATER -> truth(a > b);
      case GREATER_OR_EQUAL -> truth(a >= b);
      case UNSIGNED_LESS -> truth(Long.compareUnsigned(a, b) < 0);
      case UNSIGNED_LESS_OR_EQUAL -> truth(Long.compareUnsigned(a, b) <= 0);
      case UNSIGNED_GREATER -> truth(Long.compareUnsigned(a, b) > 0);
      case UNSIGNED_GREATER_OR_EQUAL -> truth(Long.compareUnsigned(a, b) >= 0);
    };
  }

  /** A double has so many more bits than a float that rounding twice does no harm here. */
  private long onReals(Type type, double a, double b) {
    return switch (this) {
      case ADD -> type.fromReal(a + b);
      case SUBTRACT -> type.fromReal(a - b);
      case MULTIPLY -> type.fromReal(a * b);
      case DIVIDE -> type.fromReal(a / b);
      case EQUAL -> truth(a == b);
      case NOT_EQUAL -> truth(a != b);
      case LESS -> truth(a < b);
      case LESS_OR_EQUAL -> truth(a <= b);
      case GREATER -> truth(a > b);
      case GREATER_OR_EQUAL -> truth(a >= b);
      default -> throw new IllegalArgumentException(this + " is for integers only");
    };
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
