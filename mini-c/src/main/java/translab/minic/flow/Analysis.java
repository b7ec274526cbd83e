package translab.minic.flow;

import java.util.List;

/**
 * A data-flow problem, for {@link Solution#solve}.
 *
 * @param <I> the instructions
 * @param <F> the fact that holds at one point of the code; it is never changed in place, and is
 *     compared with {@code equals}
 */
public interface Analysis<I, F> {
  enum Direction {
    FORWARD,
    BACKWARD
  }

  Direction direction();

  /** Forward, the fact at the entry. Backward, the first guess for the end of every block. */
  F start();

  /** What holds where two paths join. */
  F meet(F known, F other);

  /** The fact on the far side of an instruction. */
  F transfer(I instruction, F fact);

  /** The fact on the far side of a block. */
  default F across(Block<I> block, F fact) {
    List<I> code = block.code();
    for (int i = 0; i < code.size(); i++) {
      fact = transfer(code.get(direction() == Direction.FORWARD ? i : code.size() - 1 - i), fact);
    }
    return fact;
  }

  /** The blocks that the fact goes on to. An analysis may leave out edges that are never taken. */
  default List<Block<I>> next(Block<I> block, F fact) {
    return direction() == Direction.FORWARD ? block.successors() : block.predecessors();
  }
}
