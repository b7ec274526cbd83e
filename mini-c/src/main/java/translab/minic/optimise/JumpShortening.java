package translab.minic.optimise;

import java.util.Collections;
import java.util.List;
import translab.minic.flow.Block;
import translab.minic.flow.FlowFunction;
import translab.minic.flow.FlowGraph;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Branch;
import translab.minic.ir.Instruction.Jump;
import translab.minic.ir.Instruction.Switch;

/** Takes a jump straight to where it ends, and makes a jump of a branch that has one target. */
final class JumpShortening {
  private JumpShortening() {}

  /** Going backward shortens a whole chain of forward jumps at once. */
  static boolean run(FlowFunction function) {
    FlowGraph<Instruction> graph = function.graph();
    boolean changed = false;
    for (int i = graph.blocks().size() - 1; i >= 0; i--) {
      Block<Instruction> block = graph.blocks().get(i);
      Instruction exit =
          Substitution.ofLabels(block.last(), label -> destination(graph.block(label)));
      List<Integer> targets = exit.targets();
      boolean chooses = exit instanceof Branch || exit instanceof Switch;
      if (chooses && Collections.frequency(targets, targets.get(0)) == targets.size()) {
        exit = new Jump(targets.get(0), exit.span());
      }
      changed |= exit != block.last();
      block.setLast(exit);
    }
    if (changed) {
      function.updateEdges();
    }
    return changed;
  }

  /** A jump to a jump can go straight to where that one goes. */
  private static int destination(Block<Instruction> block) {
    return block.code().get(0) instanceof Jump jump ? jump.target() : block.label();
  }
}
