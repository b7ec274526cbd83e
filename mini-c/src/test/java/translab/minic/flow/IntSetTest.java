package translab.minic.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class IntSetTest {
  @Test
  void agreesWithBitSet() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      BitSet a = randomBits(random);
      BitSet b = randomBits(random);
      check(set(a).union(set(b)), a, it -> it.or(b));
      check(set(a).intersection(set(b)), a, it -> it.and(b));
      check(set(a).minus(set(b)), a, it -> it.andNot(b));
      int number = Math.max(0, a.nextSetBit(random.nextInt(100)));
      check(set(a).without(number), a, it -> it.clear(number));
    }
  }

  /** This keeps the facts of a long function small. */
  @Test
  void anOperationThatChangesNothingGivesTheSameObject() {
    IntSet large = IntSet.EMPTY.with(3).with(700).with(9000);
    IntSet small = IntSet.EMPTY.with(9000).with(3);
    assertThat(large.union(small)).isSameAs(large);
    assertThat(small.intersection(large)).isSameAs(small);
    assertThat(small.without(3).without(9000).isEmpty()).isTrue();
  }

  private static void check(IntSet actual, BitSet start, Consumer<BitSet> operation) {
    BitSet expected = (BitSet) start.clone();
    operation.accept(expected);
    assertThat(actual.toList().stream().sorted().toList())
        .isEqualTo(expected.stream().boxed().toList());
    assertThat(actual).isEqualTo(set(expected)).isNotEqualTo(set(expected).with(5000));
  }

  private static BitSet randomBits(Random random) {
    BitSet bits = new BitSet();
    random.ints(random.nextInt(60), 0, 1 + random.nextInt(2000)).forEach(bits::set);
    return bits;
  }

  private static IntSet set(BitSet bits) {
    IntSet set = IntSet.EMPTY;
    for (int number : bits.stream().toArray()) {
      set = set.with(number);
    }
    return set;
  }
}
