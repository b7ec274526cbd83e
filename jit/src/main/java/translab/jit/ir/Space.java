package translab.jit.ir;

/** One of the interpreter's own arrays, as translated code reads and writes it. */
public record Space(Object array, Width width) {
  public enum Width {
    INT,
    BYTE,
    /** Two bytes, high one first, at any index. */
    SHORT
  }

  public static Space of(int[] words) {
    return new Space(words, Width.INT);
  }

  public static Space of(byte[] bytes) {
    return new Space(bytes, Width.BYTE);
  }

  public static Space ofShorts(byte[] bytes) {
    return new Space(bytes, Width.SHORT);
  }

  public static int loadShort(byte[] bytes, int index) {
    return bytes[index] << 8 | (bytes[index + 1] & 0xFF);
  }

  /** The second byte goes first, so that an index at the very end fails before anything changes. */
  public static void storeShort(byte[] bytes, int index, int value) {
    bytes[index + 1] = (byte) value;
    bytes[index] = (byte) (value >> 8);
  }
}
