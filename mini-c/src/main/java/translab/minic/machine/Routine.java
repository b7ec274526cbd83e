package translab.minic.machine;

import java.util.Arrays;
import translab.minic.ir.Builtin;
import translab.minic.ir.Function;
import translab.minic.ir.Instruction;
import translab.minic.ir.Storage;
import translab.support.machine.Code;

/**
 * A function as it lies in the machine. Its frame holds 8 bytes for each register, then as many for
 * the {@link Reaches reach} of each, then a pointer to each slot, and then the slots.
 *
 * @param labels the address of each label
 * @param slotOffsets by the number of the slot
 * @param stackUse about how many bytes of stack a call would take on a real processor
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and lists would be slower
record Routine(
    Function function,
    int start,
    int end,
    int[] labels,
    long[] slotOffsets,
    long frameSize,
    long stackUse,
    boolean isVariadic) {
  private static final int CALL_OVERHEAD = 16;

  /** Appends the function's instructions to the code. Labels take no room there. */
  static Routine load(Function function, Code<Instruction> code) {
    int start = code.next();
    int[] labels = new int[0];
    for (Instruction instruction : function.code()) {
      if (instruction instanceof Instruction.Label label) {
        labels =
            label.number() < labels.length ? labels : Arrays.copyOf(labels, 2 * label.number() + 1);
        labels[label.number()] = code.next();
      } else {
        code.emit(instruction, instruction.span());
      }
    }
    long[] slotOffsets =
        new long[function.slots().stream().mapToInt(Storage.Slot::number).max().orElse(-1) + 1];
    long size = 16L * function.registerCount() + 8L * slotOffsets.length;
    long stackUse = CALL_OVERHEAD;
    for (Storage.Slot slot : function.slots()) {
      int alignment = Math.max(8, slot.alignment()); // so that no word belongs to two variables
      slotOffsets[slot.number()] = (size + alignment - 1) & -alignment;
      stackUse += slot.size();
      size = slotOffsets[slot.number()] + slot.size();
    }
    return new Routine(
        function,
        start,
        code.next(),
        labels,
        slotOffsets,
        size,
        stackUse,
        function.calls(Builtin.VA_START.function));
  }

  int offsetOfPointer(Storage.Slot slot) {
    return 16 * function.registerCount() + 8 * slot.number();
  }
}
