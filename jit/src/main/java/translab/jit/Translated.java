package translab.jit;

/**
 * What each generated class extends: the way in, and the few operations that are best left in Java.
 */
public abstract class Translated {
  /**
   * Where a region reports how it ended, in {@link CodeCache#exit}. A hand-back gives {@code ~pc}.
   */
  static final int PC = 0, SHAPE = 1, BASE = 2;

  /** No routine leaves its stack here, so a return to the interpreter always hands back. */
  static final int NO_CALLER = Integer.MIN_VALUE;

  /**
   * Runs the region for at most {@code fuel} guest instructions. Gives {@code ~fuel} as it ends.
   */
  public abstract long enter(int base, long fuel);

  protected static long report(int pc, int shape, int[] exit, int base, long fuel) {
    exit[PC] = pc;
    exit[SHAPE] = shape;
    exit[BASE] = base;
    return ~fuel;
  }

  protected static int loadShort(byte[] bytes, int index) {
    return bytes[index] << 8 | (bytes[index + 1] & 0xFF);
  }

  /** The second byte goes first, so that an index at the very end fails before anything changes. */
  protected static void storeShort(byte[] bytes, int index, int value) {
    bytes[index + 1] = (byte) value;
    bytes[index] = (byte) (value >> 8);
  }

  protected static int power(int base, int exponent) {
    return exponent == 0 ? 1 : power(base * base, exponent >> 1) * (exponent % 2 == 0 ? 1 : base);
  }

  protected static int less(float x, float y) {
    return x < y ? 1 : 0;
  }
}
