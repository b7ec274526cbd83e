package translab.minic.machine;

import translab.minic.ir.Operator;
import translab.minic.ir.Type;
import translab.minic.ir.UnaryOperation;

/** Which bits of a result have no value, when some bits of the operands have none. */
final class UnsetBits {
  private static final long ALL = -1;

  private UnsetBits() {}

  static long of(UnaryOperation operation, Type from, Type to, long unset) {
    return switch (operation) {
      case SIGN_EXTEND, ZERO_EXTEND, TRUNCATE -> operation.apply(from, to, unset);
      case COMPLEMENT -> unset;
      default -> ALL;
    };
  }

  /** {@code x & 0} has a value whatever x is, so a program can set a word bit by bit. */
  static long of(Operator operator, Type type, long a, long unsetA, long b, long unsetB) {
    long either = unsetA | unsetB;
    if (type.isReal()) {
      return ALL;
    }
    return switch (operator) {
      case AND -> either & (a | unsetA) & (b | unsetB);
      case OR -> either & (~a | unsetA) & (~b | unsetB);
      case XOR -> either;
      case ADD, SUBTRACT, MULTIPLY -> either | -either; // a carry goes to the left
      case SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT ->
          unsetB == 0 ? operator.apply(type, unsetA, b) : ALL;
      case EQUAL, NOT_EQUAL -> ((a ^ b) & ~either) != 0 ? 0 : 1;
      default -> operator.isComparison() ? 1 : ALL;
    };
  }
}
