package translab.minic.flow;

import java.util.Objects;
import java.util.function.BinaryOperator;

/**
 * A map from numbers, 0 and up, that is never changed: an update gives a new map that shares most
 * of its memory with the old one. So every block of a large function can have its own facts.
 *
 * <p>It is a binary tree. Key 0 is at the root, odd keys are on the left, and even ones on the
 * right. An operation that changes nothing returns the same object.
 */
@SuppressWarnings("ReferenceEquality") // Shared parts need not be compared.
public final class IntMap<V> {
  private static final IntMap<Object> EMPTY = new IntMap<>(null, null, null);

  public interface Action<V> {
    void accept(int key, V value);
  }

  private final V value;
  private final IntMap<V> left;
  private final IntMap<V> right;

  private IntMap(V value, IntMap<V> left, IntMap<V> right) {
    this.value = value;
    this.left = left == null ? this : left;
    this.right = right == null ? this : right;
  }

  @SuppressWarnings("unchecked") // It holds no value of any type.
  public static <V> IntMap<V> empty() {
    return (IntMap<V>) EMPTY;
  }

  public boolean isEmpty() {
    return this == EMPTY;
  }

  /** The value for a key, or null. */
  public V get(int key) {
    IntMap<V> node = this;
    for (; key > 0 && !node.isEmpty(); key = (key - 1) >> 1) {
      node = (key & 1) == 1 ? node.left : node.right;
    }
    return node.value;
  }

  /** A null value removes the key. */
  public IntMap<V> with(int key, V newValue) {
    if (key == 0) {
      return node(newValue, left, right);
    }
    return (key & 1) == 1
        ? node(value, left.with((key - 1) >> 1, newValue), right)
        : node(value, left, right.with((key - 1) >> 1, newValue));
  }

  /** All the keys of both maps. The function decides for those that are in both. */
  public IntMap<V> union(IntMap<V> other, BinaryOperator<V> both) {
    if (this == other || isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    V merged =
        value == null ? other.value : other.value == null ? value : both.apply(value, other.value);
    return node(merged, left.union(other.left, both), right.union(other.right, both));
  }

  /** The keys that are in both maps, except those for which the function gives null. */
  public IntMap<V> intersection(IntMap<V> other, BinaryOperator<V> both) {
    if (this == other || isEmpty() || other.isEmpty()) {
      return other.isEmpty() ? other : this;
    }
    V merged = value == null || other.value == null ? null : both.apply(value, other.value);
    return node(merged, left.intersection(other.left, both), right.intersection(other.right, both));
  }

  /** The keys of this map. The function decides for those that the other has too; null removes. */
  public IntMap<V> minus(IntMap<V> other, BinaryOperator<V> both) {
    if (isEmpty() || other.isEmpty()) {
      return this;
    }
    V merged = value == null || other.value == null ? value : both.apply(value, other.value);
    return node(merged, left.minus(other.left, both), right.minus(other.right, both));
  }

  /** The order is fixed, but is not that of the keys. */
  public void forEach(Action<V> action) {
    forEach(0, 1, action);
  }

  private void forEach(int key, int step, Action<V> action) {
    if (value != null) {
      action.accept(key, value);
    }
    if (!isEmpty()) {
      left.forEach(key + step, 2 * step, action);
      right.forEach(key + 2 * step, 2 * step, action);
    }
  }

  /** One of the keys. The map must not be empty. */
  int anyKey() {
    return value != null ? 0 : left.isEmpty() ? 2 * right.anyKey() + 2 : 2 * left.anyKey() + 1;
  }

  /** The keys decide the shape of the tree, so equal maps have equal trees. */
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof IntMap<?> map
            && Objects.equals(value, map.value)
            && left.equals(map.left)
            && right.equals(map.right));
  }

  @Override
  public int hashCode() {
    return isEmpty() ? 0 : Objects.hash(value, left, right);
  }

  private IntMap<V> node(V newValue, IntMap<V> newLeft, IntMap<V> newRight) {
    if (newLeft == left && newRight == right && Objects.equals(newValue, value)) {
      return this;
    }
    boolean isEmpty = newValue == null && newLeft.isEmpty() && newRight.isEmpty();
    return isEmpty ? empty() : new IntMap<>(newValue, newLeft, newRight);
  }
}
