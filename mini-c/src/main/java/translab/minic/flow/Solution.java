package translab.minic.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The data-flow solver: it carries facts along the edges until nothing changes any more. */
public final class Solution<I, F> {
  private final Analysis<I, F> analysis;
  private final List<F> facts;
  private final BitSet waiting = new BitSet();

  private Solution(Analysis<I, F> analysis, int blockCount) {
    this.analysis = analysis;
    this.facts = new ArrayList<>(Collections.nCopies(blockCount, null));
  }

  public static <I, F> Solution<I, F> solve(FlowGraph<I> graph, Analysis<I, F> analysis) {
    List<Block<I>> blocks = graph.blocks();
    Solution<I, F> solution = new Solution<>(analysis, blocks.size());
    boolean isForward = analysis.direction() == Analysis.Direction.FORWARD;
    for (Block<I> block : isForward ? blocks.subList(0, 1) : blocks) {
      solution.merge(block, analysis.start());
    }

    while (!solution.waiting.isEmpty()) {
      solution.sweep(blocks, isForward);
    }
    return solution;
  }

  /** Visits the waiting blocks in the direction of the analysis, which needs the fewest visits. */
  private void sweep(List<Block<I>> blocks, boolean isForward) {
    int at = isForward ? waiting.nextSetBit(0) : waiting.length() - 1;
    while (at >= 0) {
      visit(blocks.get(at));
      at = isForward ? waiting.nextSetBit(at + 1) : waiting.previousSetBit(at - 1);
    }
  }

  private void visit(Block<I> block) {
    waiting.clear(block.index());
    F result = analysis.across(block, entering(block));
    for (Block<I> next : analysis.next(block, result)) {
      merge(next, result);
    }
  }

  private void merge(Block<I> block, F arriving) {
    F known = entering(block);
    F merged = known == null ? arriving : analysis.meet(known, arriving);
    if (!merged.equals(known)) {
      facts.set(block.index(), merged);
      waiting.set(block.index());
    }
  }

  /**
   * The fact where the analysis enters a block: at its start going forward, at its end going
   * backward. It is null if the analysis never gets there.
   */
  public F entering(Block<I> block) {
    return facts.get(block.index());
  }

  /** The fact at the other end of the block, or null. */
  public F leaving(Block<I> block) {
    return entering(block) == null ? null : analysis.across(block, entering(block));
  }
}
