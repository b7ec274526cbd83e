package translab.jit.ir;

/** Arithmetic on 32-bit words, as Java does it. Where Java would throw, the code hands back. */
public enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  MODULO,
  AND,
  OR,
  /** It wraps around on overflow. The exponent must not be negative. */
  POWER,
  ADD_EXACT,
  SUBTRACT_EXACT,
  MULTIPLY_EXACT,

  // On the bits of reals.
  REAL_ADD,
  REAL_SUBTRACT,
  REAL_MULTIPLY,
  REAL_DIVIDE,
  REAL_LESS,

  // These ignore their second operand.
  TO_SHORT,
  TO_REAL,
  TRUNCATE;

  public static int power(int base, int exponent) {
    return exponent == 0 ? 1 : power(base * base, exponent >> 1) * (exponent % 2 == 0 ? 1 : base);
  }

  public static int less(float x, float y) {
    return x < y ? 1 : 0;
  }

  /** The same arithmetic without its check for overflow. */
  Operation unchecked() {
    return switch (this) {
      case ADD_EXACT -> ADD;
      case SUBTRACT_EXACT -> SUBTRACT;
      case MULTIPLY_EXACT -> MULTIPLY;
      default -> this;
    };
  }
}
