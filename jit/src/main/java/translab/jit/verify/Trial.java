package translab.jit.verify;

import java.util.Arrays;
import java.util.List;
import translab.jit.ir.Block;
import translab.jit.ir.Ir;
import translab.jit.lower.Lowering;
import translab.jit.lower.Region;
import translab.support.machine.Machine;

/** Runs one instruction twice from the same state, as IR and in the interpreter, and compares. */
final class Trial {
  private final TestMachine tester;
  private final Machine machine;
  private final Lowering lowering;
  private final Block guards;
  private final Block block;
  private final int base;
  private final Evaluator evaluator;
  private final boolean isReturn;
  private List<Integer> nearby = List.of();
  private boolean hasRun;

  /** The region has just the one instruction. */
  Trial(TestMachine tester, Region region, int base) {
    this.tester = tester;
    this.machine = tester.machine;
    this.lowering = tester.lowering;
    this.guards = region.guards();
    this.block = region.blocks().get(0);
    this.base = base;
    this.evaluator = new Evaluator(block, base);
    this.isReturn = block.last() instanceof Ir.Return;
  }

  /** Makes the first run also notice if the interpreter stores a word that the IR does not. */
  void compareNearbyWords() {
    nearby = tester.nearbyAddresses(base, block.start().depth());
  }

  /** Whether some pair of operands got past the checks of the IR, so that there was a result. */
  boolean hasRun() {
    return hasRun;
  }

  int operandCount() {
    return evaluator.operandCount();
  }

  /** With its mnemonic, this tells one kind of instruction from another. */
  String operations() {
    StringBuilder operations = new StringBuilder().append(Math.min(2, operandCount()));
    for (Ir instruction : block.code()) {
      if (instruction instanceof Ir.Compute compute) {
        operations.append(compute.operation());
      }
    }
    return operations.toString();
  }

  boolean usesReals() {
    return operations().contains("REAL") || operations().contains("TRUNCATE");
  }

  boolean passes(List<int[]> pairs) {
    if (isReturn) { // its operands are links, and translated code meets only legal ones
      int returnAddress = tester.returnAddress();
      return returnAddress == 0 || passes(returnAddress, base / 2);
    }
    for (int[] pair : pairs) {
      if (!passes(pair[0], pair[1])) {
        return false;
      }
    }
    return true;
  }

  private boolean passes(int x, int y) {
    List<Integer> compared = hasRun ? List.of() : nearby;
    tester.fill(compared);
    Journal journal = new Journal();
    start();
    lowering.suspend();
    Evaluator.Outcome outcome = evaluator.run(guards, x, y, journal);
    if (outcome != null && !interpreterAgrees(outcome, journal, compared)) {
      journal.undoStores(); // the operands stay, so that the caller can see what was executed
      return false;
    }
    journal.undoAll();
    return true;
  }

  private boolean interpreterAgrees(
      Evaluator.Outcome outcome, Journal journal, List<Integer> compared) {
    machine.advance(0, outcome.pc());
    lowering.resume(outcome.base(), outcome.depth());
    int[] expected = state(journal, compared);
    journal.undoStores();
    start();
    try {
      machine.run(1);
    } catch (RuntimeException e) {
      return isReturn; // the invented caller may leave no room for the arguments
    }
    hasRun = true;
    return !tester.hasPrintedOrHalted() && Arrays.equals(expected, state(journal, compared));
  }

  private void start() {
    machine.advance(0, block.start().pc());
    lowering.resume(base, block.start().depth());
  }

  /** The registers, the words that the IR has used, and the given words. */
  private int[] state(Journal journal, List<Integer> addresses) {
    int[] state = new int[3 + journal.entries().size() + addresses.size()];
    int size = 0;
    state[size++] = machine.pc();
    state[size++] = lowering.suspend();
    state[size++] = lowering.currentDepth();
    for (Journal.Entry entry : journal.entries()) {
      boolean isMemory = entry.space().array() == lowering.memory().array();
      state[size++] = isMemory ? machine.word(entry.address()) : entry.space().get(entry.address());
    }
    for (int address : addresses) {
      state[size++] = machine.word(address);
    }
    return state;
  }
}
