package translab.minic.optimise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import translab.minic.flow.Block;
import translab.minic.flow.FlowFunction;
import translab.minic.flow.Loop;
import translab.minic.ir.Builtin;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Call;
import translab.minic.ir.Instruction.Return;
import translab.minic.ir.Operand.Address;
import translab.minic.ir.Storage.Global;
import translab.minic.ir.Storage.Slot;
import translab.minic.ir.Value;

/**
 * Decides which calls to replace with the code of the function. That saves the call, and lets the
 * other passes see both sides of it.
 */
final class Inlining {
  /** Sizes are counted in instructions. A call in a loop is worth a larger copy. */
  private static final int SMALL = 20;

  private static final int SMALL_IN_A_LOOP = 80;
  private static final int MOST_GROWTH = 400;
  private static final long MOST_SLOT_BYTES = 256;

  private final FlowFunction caller;
  private final Map<String, FlowFunction> candidates;
  private int growth;

  private Inlining(FlowFunction caller, Map<String, FlowFunction> candidates) {
    this.caller = caller;
    this.candidates = candidates;
  }

  /** Whether a function may be among the candidates. */
  static boolean isSmallEnough(FlowFunction function) {
    return function.instructions().size() <= SMALL_IN_A_LOOP
        && function.slots().stream().mapToLong(Slot::size).sum() <= MOST_SLOT_BYTES
        && !function.has(it -> Builtin.calledBy(it) != null);
  }

  static boolean run(FlowFunction caller, Map<String, FlowFunction> candidates) {
    Inlining pass = new Inlining(caller, candidates);
    return caller.has(it -> pass.callee(it) != null) && pass.inline();
  }

  private boolean inline() {
    Set<Block<Instruction>> inLoops = new HashSet<>();
    Loop.findAll(caller.graph()).forEach(loop -> inLoops.addAll(loop.blocks()));
    List<Block<Instruction>> blocks = new ArrayList<>();
    for (Block<Instruction> block : caller.blocks()) {
      expandCalls(block, inLoops.contains(block) ? SMALL_IN_A_LOOP : SMALL, blocks);
    }
    caller.setBlocks(blocks);
    return growth > 0;
  }

  /** Splits a block at each call that is inlined, and adds the pieces to the result. */
  private void expandCalls(Block<Instruction> block, int limit, List<Block<Instruction>> result) {
    List<Instruction> code = block.code();
    block.setCode(new ArrayList<>());
    result.add(block);
    for (Instruction instruction : code) {
      FlowFunction callee = callee(instruction);
      int size = callee == null ? 0 : callee.instructions().size();
      if (callee == null || size > limit || growth + size > MOST_GROWTH) {
        block.code().add(instruction);
      } else {
        growth += size;
        Block<Instruction> rest = caller.newBlock();
        InlinedCall copy = new InlinedCall(caller, (Call) instruction, rest.label());
        result.addAll(copy.expand(callee, block.code()));
        result.add(rest);
        block = rest;
      }
    }
  }

  /** The candidate that an instruction calls, or null. */
  private FlowFunction callee(Instruction instruction) {
    if (instruction instanceof Call call
        && call.callee() instanceof Address at
        && at.base() instanceof Global global) {
      FlowFunction callee = candidates.get(global.name());
      return callee != null && fits(call, callee) ? callee : null;
    }
    return null;
  }

  /** Through a cast, or without a prototype, a call can disagree with the function. */
  private static boolean fits(Call call, FlowFunction callee) {
    List<Value> parameters = callee.original().parameters();
    return parameters.size() == call.arguments().size()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> fits(parameters.get(i), call.arguments().get(i)))
        && callee.blocks().stream()
            .allMatch(
                it -> !(it.last() instanceof Return exit) || fits(exit.value(), call.returned()));
  }

  private static boolean fits(Value a, Value b) {
    if (a == null || b == null) {
      return true;
    }
    return a.isStruct()
        ? b.isStruct() && a.layout().size() == b.layout().size()
        : !b.isStruct() && a.operand().type() == b.operand().type();
  }
}
