package translab.minic.allocate;

import translab.minic.flow.Analysis;
import translab.minic.flow.IntSet;
import translab.minic.x86.Operation;
import translab.minic.x86.Place.Reg;

/** Liveness for x86 instructions. The fact has the numbers of both real and virtual registers. */
public final class LiveRegisters implements Analysis<Operation, IntSet> {
  @Override
  public Direction direction() {
    return Direction.BACKWARD;
  }

  @Override
  public IntSet start() {
    return IntSet.EMPTY;
  }

  @Override
  public IntSet meet(IntSet known, IntSet other) {
    return known.union(other);
  }

  @Override
  public IntSet transfer(Operation operation, IntSet live) {
    if (operation.written() != null) {
      live = live.without(operation.written().number());
    }
    for (int rest = operation.alsoWrites(); rest != 0; rest &= rest - 1) {
      live = live.without(Integer.numberOfTrailingZeros(rest));
    }
    for (int rest = operation.alsoReads(); rest != 0; rest &= rest - 1) {
      live = live.with(Integer.numberOfTrailingZeros(rest));
    }
    for (Reg register : operation.read()) {
      live = live.with(register.number());
    }
    return live;
  }
}
