package translab.workbench;

import java.util.ArrayList;
import java.util.List;
import translab.support.debug.CallStack;
import translab.support.debug.Value;
import translab.support.machine.Machine;
import translab.support.machine.Machine.Frame;
import translab.support.machine.Machine.Register;
import translab.support.machine.Shape;

/**
 * What each word of a paused machine's memory is: a variable, a link, or just a number.
 *
 * @param before the same machine before its last move
 * @param stack null if it has none
 */
record MemoryMap(Machine machine, Machine before, CallStack calls, StackLayout stack) {
  private static final int NEAR = 16;
  private static final int FURTHEST_SEARCH = 1 << 16;

  /** Where to look: at the highest word in use that has changed, or else where the work is. */
  int busiestWord() {
    int size = machine.wordSize();
    int end =
        Math.min(
            stack == null ? Integer.MAX_VALUE : stack.firstFree(machine), machine.memorySize());
    for (int address = end - size; address >= Math.max(0, end - FURTHEST_SEARCH); address -= size) {
      if (machine.word(address) != before.word(address)) {
        return address / size;
      }
    }
    Frame frame = calls.frames().get(0);
    if (stack != null) {
      return Math.max(0, end - frame.base() < NEAR ? end - 1 : frame.base());
    }
    List<Value> variables = calls.variables(frame);
    return (variables.isEmpty() ? machine.pc() : variables.get(0).address()) / size;
  }

  Data cell(int word) {
    int address = word * machine.wordSize();
    int index = frameAt(address);
    Frame frame = calls.frames().get(index);
    Value value = variableAt(address, framesAround(index));
    boolean isFree = stack != null && address >= stack.firstFree(machine);
    boolean isWholeWord = value != null && value.shape().size() == 1;
    String name = value != null ? nameOf(value, address) : linkAt(address, frame);
    String text = isWholeWord ? value.text() : String.valueOf(machine.word(address));
    return Snapshot.named(isFree ? "" : name, text, machine.word(address) != before.word(address))
        .put("address", Snapshot.label(address, machine))
        .put("pointers", pointersTo(address))
        .put("isBase", stack != null && address == frame.base())
        .put("isFree", isFree);
  }

  /** The innermost frame that begins at or below the address. Bases fall towards the outermost. */
  private int frameAt(int address) {
    int low = 0;
    int high = calls.frames().size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (calls.frames().get(middle).base() <= address) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Where a word is a byte, a number takes several. The first of them shows its value. */
  private static String nameOf(Value value, int address) {
    if (value.shape().size() == 1) {
      return value.name();
    }
    return address == value.address() ? value.name() + " = " + value.text() : "⋮";
  }

  /**
   * Parameters may lie below their frame's base, so the frame of the callee is searched too. On a
   * machine without a stack, frames lie anywhere.
   */
  private List<Frame> framesAround(int index) {
    List<Frame> frames = calls.frames();
    if (stack != null) {
      return frames.subList(Math.max(0, index - 1), index + 1);
    }
    List<Frame> shown =
        new ArrayList<>(frames.subList(0, Math.min(Snapshot.INNERMOST_FRAMES, frames.size() - 1)));
    shown.add(frames.get(frames.size() - 1));
    return shown;
  }

  private Value variableAt(int address, List<Frame> frames) {
    for (Frame frame : frames) {
      for (Value value : calls.variables(frame)) {
        if (value.isReference() && value.slot() == address) {
          return new Value("→ " + value.name(), address, address, Shape.Scalar.INTEGER, machine);
        }
        if (!value.isReference() && holds(value, address)) {
          return scalarAt(address, value);
        }
      }
    }
    return null;
  }

  private boolean holds(Value value, int address) {
    return value.address() <= address
        && address < value.address() + value.shape().size() * machine.wordSize();
  }

  private Value scalarAt(int address, Value whole) {
    if (whole.shape() instanceof Shape.Array array) {
      int stride = array.element().size() * machine.wordSize();
      return scalarAt(address, whole.parts().get((address - whole.address()) / stride));
    }
    for (Value field : whole.parts()) {
      if (holds(field, address)) {
        return scalarAt(address, field);
      }
    }
    return whole;
  }

  private String linkAt(int address, Frame frame) {
    int offset = address - frame.base();
    boolean isCall = stack != null && frame.dynamicLink() != Frame.NO_LINK;
    return isCall && offset >= 0 && offset < stack.links().size() ? stack.links().get(offset) : "";
  }

  private List<String> pointersTo(int address) {
    List<String> names = new ArrayList<>();
    for (Register register : machine.registers()) {
      if (register.value() == address) {
        names.add(register.name());
      }
    }
    return names;
  }
}
