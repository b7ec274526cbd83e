package translab.minic.ir;

import java.util.Locale;

/**
 * The type of a register or constant. A pointer is an {@code I64}. Whether an integer is signed is
 * a property of the operator, as in the processor.
 *
 * <p>A value of any type is held in a Java {@code long}: the bytes that it has in memory, with the
 * highest bit repeated to the left. So the unsigned char 255 is held as -1.
 */
public enum Type {
  I8(1),
  I16(2),
  I32(4),
  I64(8),
  F32(4),
  F64(8);

  private final int size;

  Type(int size) {
    this.size = size;
  }

  /** The widest integer type that has at most so many bytes. */
  public static Type widestInteger(long bytes) {
    return bytes >= 8 ? I64 : bytes >= 4 ? I32 : bytes >= 2 ? I16 : I8;
  }

  /** In bytes. */
  public int size() {
    return size;
  }

  public int bits() {
    return 8 * size;
  }

  public boolean isReal() {
    return this == F32 || this == F64;
  }

  /** Whether a real, without its fraction, is outside the range of this integer type. */
  public boolean isExceededBy(double real, boolean isSigned) {
    double end = Math.pow(2, bits() - (isSigned ? 1 : 0));
    return real >= end || Math.ceil(real) < (isSigned ? -end : 0);
  }

  public boolean canShiftBy(long count) {
    return count >= 0 && count < bits();
  }

  /** Keeps only as many bits as this type has. */
  public long wrap(long value) {
    return value << (64 - bits()) >> (64 - bits());
  }

  /** Reads a value of this type as an unsigned number. */
  public long unsigned(long value) {
    return value << (64 - bits()) >>> (64 - bits());
  }

  /** The number that a value of this real type stands for. */
  public double toReal(long value) {
    return this == F32 ? Float.intBitsToFloat((int) value) : Double.longBitsToDouble(value);
  }

  /** The value of this real type that is nearest to a number. */
  public long fromReal(double number) {
    return this == F32
        ? Float.floatToRawIntBits((float) number)
        : Double.doubleToRawLongBits(number);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
