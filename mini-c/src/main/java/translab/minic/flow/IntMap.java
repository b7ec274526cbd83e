package translab.minic.flow;

import java.util.Objects;
import java.util.function.BinaryOperator;

/**
 * A map from numbers, 0 and up, that is never changed: an update gives a new map that shares most
 * of its memory with the old one. So every block of a large function can have its own facts.
 *
 * <p>It is a binary trie. Keys whose lowest bit is 0 are on the left, the next bit chooses on the
 * next level, and so on, until a key is alone in a leaf. An operation that changes nothing returns
 * the same object.
 */
@SuppressWarnings("ReferenceEquality") // Shared parts need not be compared.
public final class IntMap<V> {
  private static final IntMap<Object> EMPTY = new IntMap<>(0, null, null, null);

  public interface Action<V> {
    void accept(int key, V value);
  }

  /** A leaf has a key and a value. A branch has two halves. */
  private final int key;

  private final V value;
  private final IntMap<V> left;
  private final IntMap<V> right;

  private IntMap(int key, V value, IntMap<V> left, IntMap<V> right) {
    this.key = key;
    this.value = value;
    this.left = left;
    this.right = right;
  }

  @SuppressWarnings("unchecked") // It holds no value of any type.
  public static <V> IntMap<V> empty() {
    return (IntMap<V>) EMPTY;
  }

  public boolean isEmpty() {
    return this == EMPTY;
  }

  /** The value for a key, or null. */
  public V get(int wanted) {
    IntMap<V> node = this;
    for (int bit = 1; node.left != null; bit *= 2) {
      node = (wanted & bit) == 0 ? node.left : node.right;
    }
    return node.key == wanted ? node.value : null;
  }

  /** A null value removes the key. */
  public IntMap<V> with(int newKey, V newValue) {
    return with(newKey, newValue, 1);
  }

  private IntMap<V> with(int newKey, V newValue, int bit) {
    if (left == null && (isEmpty() || key == newKey)) {
      return leaf(newKey, newValue);
    }
    return (newKey & bit) == 0
        ? branch(left(bit).with(newKey, newValue, 2 * bit), right(bit))
        : branch(left(bit), right(bit).with(newKey, newValue, 2 * bit));
  }

  /** All the keys of both maps. The function decides for those that are in both. */
  public IntMap<V> union(IntMap<V> other, BinaryOperator<V> both) {
    return merge(other, Merge.UNION, both, 1);
  }

  /** The keys that are in both maps, except those for which the function gives null. */
  public IntMap<V> intersection(IntMap<V> other, BinaryOperator<V> both) {
    return merge(other, Merge.INTERSECTION, both, 1);
  }

  /** The keys of this map. The function decides for those that the other has too; null removes. */
  public IntMap<V> minus(IntMap<V> other, BinaryOperator<V> both) {
    return merge(other, Merge.MINUS, both, 1);
  }

  private enum Merge {
    UNION,
    INTERSECTION,
    MINUS
  }

  private IntMap<V> merge(IntMap<V> other, Merge kind, BinaryOperator<V> both, int bit) {
    if (isEmpty()) {
      return kind == Merge.UNION ? other : this;
    } else if (other.isEmpty()) {
      return kind == Merge.INTERSECTION ? other : this;
    } else if (this == other && kind != Merge.MINUS) {
      return this;
    } else if (left == null && other.left == null && key == other.key) {
      return leaf(key, both.apply(value, other.value));
    }
    return branch(
        left(bit).merge(other.left(bit), kind, both, 2 * bit),
        right(bit).merge(other.right(bit), kind, both, 2 * bit));
  }

  /** The order is fixed, but is not that of the keys. */
  public void forEach(Action<V> action) {
    if (left != null) {
      left.forEach(action);
      right.forEach(action);
    } else if (!isEmpty()) {
      action.accept(key, value);
    }
  }

  /** One of the keys. The map must not be empty. */
  int anyKey() {
    return left == null ? key : (left.isEmpty() ? right : left).anyKey();
  }

  /** The keys decide the shape of the trie, so equal maps have equal tries. */
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof IntMap<?> map
            && key == map.key
            && Objects.equals(value, map.value)
            && Objects.equals(left, map.left)
            && Objects.equals(right, map.right));
  }

  @Override
  public int hashCode() {
    return Objects.hash(key, value, left, right);
  }

  private IntMap<V> left(int bit) {
    return left != null ? left : (key & bit) == 0 ? this : empty();
  }

  private IntMap<V> right(int bit) {
    return left != null ? right : (key & bit) != 0 ? this : empty();
  }

  private IntMap<V> leaf(int newKey, V newValue) {
    if (Objects.equals(newValue, value)) {
      return this;
    }
    return newValue == null ? empty() : new IntMap<>(newKey, newValue, null, null);
  }

  private IntMap<V> branch(IntMap<V> newLeft, IntMap<V> newRight) {
    if (newLeft == left && newRight == right) {
      return this;
    } else if (newLeft.isEmpty() && newRight.left == null) {
      return newRight;
    } else if (newRight.isEmpty() && newLeft.left == null) {
      return newLeft;
    }
    return new IntMap<>(0, null, newLeft, newRight);
  }
}
