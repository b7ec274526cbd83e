package translab.minic.x86;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import translab.minic.ir.Type;

/** The registers of the processor, by number, and the parts that the System V ABI gives them. */
public final class Registers {
  public static final int AX = 0;
  public static final int CX = 1;
  public static final int DX = 2;
  public static final int BX = 3;
  public static final int SP = 4;
  public static final int BP = 5;
  public static final int SI = 6;
  public static final int DI = 7;

  /** Numbers 8 to 15 are r8 to r15. */
  public static final int XMM0 = 16;

  public static final int FIRST_VIRTUAL = 32;

  /** Those that a function may change come first, because using them needs no saving. */
  public static final List<Integer> FOR_INTEGERS =
      List.of(AX, CX, DX, SI, DI, 8, 9, 10, 11, BX, 12, 13, 14, 15);

  public static final List<Integer> FOR_REALS =
      IntStream.range(XMM0, FIRST_VIRTUAL).boxed().toList();
  public static final List<Integer> CALLEE_SAVED = List.of(BX, 12, 13, 14, 15);
  public static final List<Integer> INTEGER_ARGUMENTS = List.of(DI, SI, DX, CX, 8, 9);
  public static final List<Integer> REAL_ARGUMENTS = FOR_REALS.subList(0, 8);
  public static final List<Integer> INTEGER_RESULTS = List.of(AX, DX);
  public static final List<Integer> REAL_RESULTS = FOR_REALS.subList(0, 2);

  public static final List<Integer> CALLER_SAVED =
      Stream.concat(FOR_INTEGERS.stream(), FOR_REALS.stream())
          .filter(it -> !CALLEE_SAVED.contains(it))
          .toList();

  private static final List<String> NAMES = List.of("ax", "cx", "dx", "bx", "sp", "bp", "si", "di");

  private Registers() {}

  /** The name of the part of a register that holds a value of this type. */
  public static String name(int number, Type type) {
    if (number >= XMM0) {
      return "%xmm" + (number - XMM0);
    }
    String name = number < NAMES.size() ? NAMES.get(number) : null;
    return switch (type) {
      case I8 -> name == null ? "%r" + number + "b" : "%" + name.replace("x", "") + "l";
      case I16 -> name == null ? "%r" + number + "w" : "%" + name;
      case I32 -> name == null ? "%r" + number + "d" : "%e" + name;
      default -> name == null ? "%r" + number : "%r" + name;
    };
  }

  /** A set of registers as a word with one bit for each. */
  public static int mask(List<Integer> numbers) {
    int mask = 0;
    for (int number : numbers) {
      mask |= 1 << number;
    }
    return mask;
  }
}
