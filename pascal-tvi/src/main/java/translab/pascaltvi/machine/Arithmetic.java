package translab.pascaltvi.machine;

/** TVI's operators. A cell has no type, so a real comes and goes as its bits. */
final class Arithmetic {
  private Arithmetic() {}

  static int compute(Decoded q, int x, int y) {
    return switch (q.opcode) {
      case ADD -> x + y;
      case SUB -> x - y;
      case MUL -> x * y;
      case DIV -> quotient(x, y, q.quadruple.rule());
      case FADD -> bits(real(x) + real(y));
      case FSUB -> bits(real(x) - real(y));
      case FMUL -> bits(real(x) * real(y));
      case FDIV -> bits(real(x) / real(y));
      default -> throw new IllegalArgumentException();
    };
  }

  static int convert(Opcode opcode, int x) {
    return switch (opcode) {
      case UMINUS -> -x;
      case FUMINUS -> bits(-real(x));
      case LTOF -> bits((float) x);
      case FTOL -> truncate(real(x));
      default -> throw new IllegalArgumentException();
    };
  }

  static boolean holds(Opcode branch, int x, int y) {
    return switch (branch) {
      case BEQ -> x == y;
      case BNE -> x != y;
      case BLT -> x < y;
      case BLE -> x <= y;
      case BGT -> x > y;
      case BGE -> x >= y;
      default -> throw new IllegalArgumentException();
    };
  }

  private static int quotient(int dividend, int divisor, String rule) {
    if (divisor == 0) {
      throw Faults.divisionByZero(dividend, rule);
    }
    return dividend / divisor;
  }

  /** A cast saturates on the JVM, but wraps in the workbench's JavaScript. */
  private static int truncate(double real) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, real));
  }

  private static float real(int bits) {
    return Float.intBitsToFloat(bits);
  }

  private static int bits(float real) {
    return Float.floatToIntBits(real);
  }
}
