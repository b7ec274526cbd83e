package translab.minic.select;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import translab.minic.ir.Eightbytes;
import translab.minic.ir.Layout;
import translab.minic.ir.Type;
import translab.minic.ir.Value;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Registers;
import translab.minic.x86.Routine;

/**
 * Decides where the System V ABI puts arguments and results. Each of a value's {@link Eightbytes}
 * gets a register. A value without any, or one for which too few registers are left, goes in
 * memory.
 */
final class Convention {
  /**
   * Where one value goes.
   *
   * @param registers one for each eightbyte; none if it goes in memory
   * @param offset in memory, from the first argument there
   */
  record Location(Value value, List<Reg> registers, long offset) {
    boolean isInMemory() {
      return registers.isEmpty();
    }
  }

  private final Deque<Integer> integers;
  private final Deque<Integer> reals;
  private final List<Integer> used = new ArrayList<>();
  private long stackSize;

  private Convention(List<Integer> integers, List<Integer> reals) {
    this.integers = new ArrayDeque<>(integers);
    this.reals = new ArrayDeque<>(reals);
  }

  static Convention forArguments() {
    return new Convention(Registers.INTEGER_ARGUMENTS, Registers.REAL_ARGUMENTS);
  }

  static Convention forResult() {
    return new Convention(Registers.INTEGER_RESULTS, Registers.REAL_RESULTS);
  }

  /** For such a result, the caller passes an address as a hidden first argument. */
  static boolean isReturnedInMemory(Layout struct) {
    return struct != null && Eightbytes.of(struct).isEmpty();
  }

  /** Gives the next value its place. */
  Location locate(Value value) {
    List<Type> types =
        value.isStruct() ? Eightbytes.of(value.layout()) : List.of(value.operand().type());
    long realCount = types.stream().filter(Type::isReal).count();
    if (types.isEmpty() || realCount > reals.size() || types.size() - realCount > integers.size()) {
      long offset = stackSize;
      stackSize += value.isStruct() ? Routine.roundUp(value.layout().size(), 8) : 8;
      return new Location(value, List.of(), offset);
    }
    return new Location(value, types.stream().map(this::take).toList(), 0);
  }

  /** The next free register for a type. */
  Reg take(Type type) {
    int number = (type.isReal() ? reals : integers).pop();
    used.add(number);
    return new Reg(number, type);
  }

  List<Integer> usedRegisters() {
    return used;
  }

  /** How many bytes the values in memory take. */
  long stackSize() {
    return stackSize;
  }
}
