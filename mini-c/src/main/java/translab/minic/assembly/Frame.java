package translab.minic.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import translab.minic.flow.Block;
import translab.minic.ir.Builtin;
import translab.minic.ir.Type;
import translab.minic.x86.Operation;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Registers;
import translab.minic.x86.Routine;

/**
 * The code that sets up a routine's frame and takes it down; {@link Routine} has a picture. The
 * directives that begin with .cfi tell a debugger how to find the caller.
 */
final class Frame {
  private final List<Reg> saved = new ArrayList<>();
  private final long size;

  /** Whether arrays of variable length may lie below the saved registers. */
  private final boolean grows;

  Frame(Routine routine) {
    BitSet written = new BitSet();
    for (Block<Operation> block : routine.graph().blocks()) {
      for (Operation operation : block.code()) {
        if (operation.written() != null) {
          written.set(operation.written().number());
        }
      }
    }
    Registers.CALLEE_SAVED.stream()
        .filter(written::get)
        .forEach(it -> saved.add(new Reg(it, Type.I64)));
    // After the registers are pushed, the stack pointer must be a multiple of 16.
    size = Routine.roundUp(routine.frameSize() + 8L * saved.size(), 16) - 8L * saved.size();
    grows = routine.source().calls(Builtin.ALLOCATE.function);
  }

  List<String> prologue() {
    List<String> lines = new ArrayList<>();
    lines.addAll(List.of(".cfi_startproc", "pushq %rbp", "movq %rsp, %rbp"));
    lines.addAll(List.of(".cfi_def_cfa %rbp, 16", ".cfi_offset %rbp, -16"));
    if (size > 0) {
      lines.add("subq $" + size + ", %rsp");
    }
    saved.forEach(register -> lines.add("pushq " + register));
    return lines;
  }

  List<String> epilogue() {
    List<String> lines = new ArrayList<>();
    saved.forEach(register -> lines.add(0, "popq " + register));
    if (grows) {
      lines.add(0, "leaq " + -(size + 8L * saved.size()) + "(%rbp), %rsp");
    }
    lines.addAll(List.of(size > 0 ? "leave" : "popq %rbp", "ret"));
    return lines;
  }
}
