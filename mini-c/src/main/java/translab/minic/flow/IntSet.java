package translab.minic.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A set of numbers, 0 and up, that is never changed: a bit vector whose words are kept in an {@link
 * IntMap}. An operation that changes nothing returns the same object.
 */
@SuppressWarnings("ReferenceEquality") // Shared parts need not be compared.
public final class IntSet {
  public static final IntSet EMPTY = new IntSet(IntMap.empty());

  private final IntMap<Long> words;

  private IntSet(IntMap<Long> words) {
    this.words = words;
  }

  public boolean isEmpty() {
    return words.isEmpty();
  }

  public boolean contains(int number) {
    return (word(number) & bit(number)) != 0;
  }

  public IntSet with(int number) {
    return contains(number) ? this : flip(number);
  }

  public IntSet without(int number) {
    return contains(number) ? flip(number) : this;
  }

  public IntSet union(IntSet other) {
    return of(words.union(other.words, (a, b) -> a | b));
  }

  public IntSet intersection(IntSet other) {
    return of(words.intersection(other.words, (a, b) -> nullIfZero(a & b)));
  }

  public IntSet minus(IntSet other) {
    return of(words.minus(other.words, (a, b) -> nullIfZero(a & ~b)));
  }

  public void forEach(IntConsumer action) {
    words.forEach(
        (index, word) -> {
          for (long rest = word; rest != 0; rest &= rest - 1) {
            action.accept(index * Long.SIZE + Long.numberOfTrailingZeros(rest));
          }
        });
  }

  /** The members, in a fixed order that need not be ascending. */
  public List<Integer> toList() {
    List<Integer> members = new ArrayList<>();
    forEach(members::add);
    return members;
  }

  /** One of the members. The set must not be empty. */
  public int any() {
    int index = words.anyKey();
    return index * Long.SIZE + Long.numberOfTrailingZeros(words.get(index));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof IntSet set && words.equals(set.words);
  }

  @Override
  public int hashCode() {
    return words.hashCode();
  }

  private IntSet flip(int number) {
    return of(words.with(number / Long.SIZE, nullIfZero(word(number) ^ bit(number))));
  }

  private IntSet of(IntMap<Long> newWords) {
    return newWords == words ? this : new IntSet(newWords);
  }

  private long word(int number) {
    Long word = words.get(number / Long.SIZE);
    return word == null ? 0 : word;
  }

  private static long bit(int number) {
    return 1L << (number % Long.SIZE);
  }

  private static Long nullIfZero(long word) {
    return word == 0 ? null : word;
  }
}
