package translab.minic.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import translab.minic.flow.IntMap;
import translab.minic.flow.IntSet;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Register;

/**
 * A set of facts that is never changed. Each fact is filed under some <i>keys</i>, such as the
 * registers that it mentions. So an assignment finds the facts that it kills without looking at the
 * others, and a long function takes little time.
 */
public final class Facts<T> {
  /** Numbers the facts and keys of one analysis as it meets them. */
  private static final class Universe<T> {
    final Function<T, List<?>> keysOf;
    final List<T> facts = new ArrayList<>();
    final List<int[]> keysOfFacts = new ArrayList<>();
    final Map<T, Integer> factNumbers = new HashMap<>();
    final Map<Object, Integer> keyNumbers = new HashMap<>();

    Universe(Function<T, List<?>> keysOf) {
      this.keysOf = keysOf;
    }

    int number(T fact) {
      Integer number = factNumbers.putIfAbsent(fact, facts.size());
      if (number != null) {
        return number;
      }
      facts.add(fact);
      List<?> keys = keysOf.apply(fact);
      int[] numbers = new int[keys.size()];
      Arrays.setAll(numbers, i -> keyNumber(keys.get(i)));
      keysOfFacts.add(numbers);
      return facts.size() - 1;
    }

    /** Registers have numbers already. They get the even ones. */
    int keyNumber(Object key) {
      return key instanceof Register register
          ? 2 * register.number()
          : keyNumbers.computeIfAbsent(key, unused -> 2 * keyNumbers.size() + 1);
    }
  }

  private final Universe<T> universe;

  /** For the number of each key, the numbers of the facts that hold. No set in it is empty. */
  private final IntMap<IntSet> files;

  private Facts(Universe<T> universe, IntMap<IntSet> files) {
    this.universe = universe;
    this.files = files;
  }

  static <T> Facts<T> none(Function<T, List<?>> keysOf) {
    return new Facts<>(new Universe<>(keysOf), IntMap.empty());
  }

  public List<T> toList() {
    List<Integer> numbers = new ArrayList<>();
    files.forEach((key, file) -> file.forEach(numbers::add));
    return numbers.stream().distinct().map(universe.facts::get).toList();
  }

  boolean mentions(Operand operand) {
    return operand instanceof Register && find(operand) != null;
  }

  /** The facts that are filed under a key. */
  List<T> under(Object key) {
    List<T> facts = new ArrayList<>();
    file(files, universe.keyNumber(key)).forEach(number -> facts.add(universe.facts.get(number)));
    return facts;
  }

  /** One of the facts that are filed under a key, or null. */
  T find(Object key) {
    IntSet file = file(files, universe.keyNumber(key));
    return file.isEmpty() ? null : universe.facts.get(file.any());
  }

  Facts<T> with(T fact) {
    int number = universe.number(fact);
    IntMap<IntSet> changed = files;
    for (int key : universe.keysOfFacts.get(number)) {
      changed = changed.with(key, file(changed, key).with(number));
    }
    return new Facts<>(universe, changed);
  }

  /** Without the facts that are filed under a key. */
  Facts<T> without(Object key) {
    return without(key, fact -> true);
  }

  Facts<T> without(Object key, Predicate<T> test) {
    IntSet file = file(files, universe.keyNumber(key));
    if (file.isEmpty()) {
      return this;
    }
    IntMap<IntSet> changed = files;
    for (int number : file.toList()) {
      if (test.test(universe.facts.get(number))) {
        for (int each : universe.keysOfFacts.get(number)) {
          changed = changed.with(each, nullIfEmpty(file(changed, each).without(number)));
        }
      }
    }
    return new Facts<>(universe, changed);
  }

  Facts<T> intersection(Facts<T> other) {
    return new Facts<>(
        universe, files.intersection(other.files, (a, b) -> nullIfEmpty(a.intersection(b))));
  }

  private static IntSet file(IntMap<IntSet> files, int key) {
    IntSet file = files.get(key);
    return file == null ? IntSet.EMPTY : file;
  }

  private static IntSet nullIfEmpty(IntSet set) {
    return set.isEmpty() ? null : set;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Facts<?> facts && files.equals(facts.files);
  }

  @Override
  public int hashCode() {
    return files.hashCode();
  }
}
