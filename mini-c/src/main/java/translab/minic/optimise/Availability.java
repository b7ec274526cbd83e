package translab.minic.optimise;

import java.util.List;
import translab.minic.flow.Analysis;
import translab.minic.ir.Instruction;

/** A forward analysis whose facts hold only if they hold on every path from the entry. */
interface Availability<T> extends Analysis<Instruction, Facts<T>> {
  /** What a fact is filed under: see {@link Facts}. */
  List<?> keys(T fact);

  @Override
  default Direction direction() {
    return Direction.FORWARD;
  }

  @Override
  default Facts<T> start() {
    return Facts.none(this::keys);
  }

  @Override
  default Facts<T> meet(Facts<T> known, Facts<T> other) {
    return known.intersection(other);
  }
}
