package translab.minic.ir;

/**
 * The System V ABI's {@code va_list}. A variadic function saves the registers that may hold
 * arguments: six integers of 8 bytes, and then eight reals of 16.
 */
public final class VaList {
  // The offsets of its members. The first two hold offsets among the saved registers.
  public static final int NEXT_INTEGER = 0;
  public static final int NEXT_REAL = 4;
  public static final int NEXT_IN_MEMORY = 8;
  public static final int SAVED_REGISTERS = 16;

  public static final int END_OF_INTEGERS = 6 * 8;
  public static final int END_OF_REALS = END_OF_INTEGERS + 8 * 16;

  private VaList() {}
}
