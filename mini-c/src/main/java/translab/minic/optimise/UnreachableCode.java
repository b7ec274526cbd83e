package translab.minic.optimise;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import translab.minic.flow.Block;
import translab.minic.flow.FlowFunction;
import translab.minic.ir.Instruction;

/** Removes the blocks that no path reaches. */
final class UnreachableCode {
  private UnreachableCode() {}

  static boolean run(FlowFunction function) {
    BitSet reached = new BitSet();
    Deque<Block<Instruction>> waiting = new ArrayDeque<>(function.blocks().subList(0, 1));
    while (!waiting.isEmpty()) {
      Block<Instruction> block = waiting.pop();
      if (!reached.get(block.index())) {
        reached.set(block.index());
        block.successors().forEach(waiting::push);
      }
    }
    return function.removeBlocks(block -> !reached.get(block.index()));
  }
}
