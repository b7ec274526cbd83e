package translab.minic.optimise;

import translab.minic.flow.Block;
import translab.minic.flow.FlowFunction;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Jump;

/** Puts a block in the place of the jump to it, if that is the only way to reach it. */
final class BlockMerging {
  private BlockMerging() {}

  static boolean run(FlowFunction function) {
    for (Block<Instruction> block : function.blocks()) {
      while (!block.code().isEmpty() && block.last() instanceof Jump jump) {
        Block<Instruction> next = function.graph().block(jump.target());
        if (next == block || next.predecessors().size() > 1) {
          break;
        }
        block.code().remove(block.code().size() - 1);
        block.code().addAll(next.code());
        next.code().clear();
      }
    }
    return function.removeBlocks(block -> block.code().isEmpty());
  }
}
