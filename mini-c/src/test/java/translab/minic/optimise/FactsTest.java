package translab.minic.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FactsTest {
  /** A fact is a pair of numbers, and is filed under both. */
  @Test
  void agreesWithPlainSetsHoweverManyFactsThereAre() {
    Random random = new Random(1);
    List<Facts<List<Integer>>> versions = new ArrayList<>(List.of(Facts.none(pair -> pair)));
    List<Set<List<Integer>>> expected = new ArrayList<>(List.of(Set.of()));
    for (int step = 0; step < 2000; step++) {
      Facts<List<Integer>> facts = versions.get(step);
      Set<List<Integer>> set = new HashSet<>(expected.get(step));
      Integer key = random.nextInt(300);
      int choice = random.nextInt(20);
      if (choice == 0) {
        int earlier = Math.max(0, step - 5);
        facts = facts.intersection(versions.get(earlier));
        set.retainAll(expected.get(earlier));
      } else if (choice < 4) {
        facts = facts.without(key);
        set.removeIf(pair -> pair.contains(key));
      } else {
        List<Integer> pair = List.of(key, random.nextInt(300));
        facts = facts.with(pair);
        set.add(pair);
      }
      assertThat(new HashSet<>(facts.toList())).isEqualTo(set);
      assertThat(facts.find(key) != null).isEqualTo(set.stream().anyMatch(it -> it.contains(key)));
      versions.add(facts);
      expected.add(set);
    }
    assertThat(expected.get(2000)).hasSizeGreaterThan(100);
  }
}
