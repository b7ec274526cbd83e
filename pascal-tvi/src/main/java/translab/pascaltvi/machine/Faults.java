package translab.pascaltvi.machine;

import static translab.support.text.Text.quote;

import java.util.List;
import translab.support.machine.Console;
import translab.support.machine.Fault;
import translab.support.machine.Machine;
import translab.support.machine.MemoryAdvice;

/** The wording of TVI's run-time errors. */
final class Faults {
  private Faults() {}

  /** See {@link Quadruple#rule}. */
  static Fault divisionByZero(int dividend, String rule) {
    return new Fault(rule == null ? "division by zero" : rule + ", but it is " + dividend);
  }

  static Fault outsideMemory(int address, int cells) {
    return new Fault(
        "address " + address + " is outside memory, which is 0.." + (cells - 1),
        "a subscript out of range can cause this; pascal-tvi finds those without --unchecked");
  }

  static Fault noRoom(String what, List<Machine.Frame> calls, long needed, int cells) {
    return new Fault(
        "out of memory: there is no room for this " + what,
        MemoryAdvice.of(
            MemoryAdvice.isRecursive(calls), needed, cells, "memory", ObjectCode.MOST_CELLS));
  }

  static Fault tooManyCalls() {
    return new Fault(
        "out of memory: too many calls are active", "look for a recursion that never ends");
  }

  static Fault inputTooLarge(String word, String expected) {
    return new Fault(Console.INVALID + quote(word) + " is too large for " + expected);
  }

  // Compiled code cannot cause the rest, but loaded code can.

  static Fault pastTheEnd() {
    return new Fault("the program runs past its last instruction", "is 'exit' missing?");
  }

  static Fault noSuchProcedure(String name) {
    return new Fault("there is no procedure '" + name + "' to call");
  }

  static Fault noCaller() {
    return new Fault("PROCEND has no caller to return to", "is 'exit' missing after 'call main'?");
  }
}
