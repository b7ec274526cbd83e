package translab.minic.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SolutionTest {
  /** Collects the words on the way to a block, and makes a new set each time. */
  private static final class Words implements Analysis<String, Set<String>> {
    private int meetings;

    @Override
    public Direction direction() {
      return Direction.FORWARD;
    }

    @Override
    public Set<String> start() {
      return Set.of();
    }

    @Override
    public Set<String> meet(Set<String> known, Set<String> other) {
      assertThat(meetings++).as("rounds of the loop").isLessThan(100);
      Set<String> both = new HashSet<>(other);
      both.addAll(known);
      return both;
    }

    @Override
    public Set<String> transfer(String word, Set<String> fact) {
      return meet(Set.of(word), fact);
    }
  }

  @Test
  void stopsWhenTheFactsAreEqualThoughNotTheSameObjects() {
    List<Block<String>> blocks = List.of(new Block<>(0), new Block<>(1));
    blocks.get(0).code().add("entry");
    blocks.get(1).code().add("loop");
    var solution = Solution.solve(new FlowGraph<>(blocks, block -> List.of(1)), new Words());
    assertThat(solution.entering(blocks.get(1))).containsExactlyInAnyOrder("entry", "loop");
  }
}
