package translab.minic.check;

import java.util.ArrayDeque;
import java.util.Deque;
import translab.minic.tree.BitField;
import translab.minic.tree.CType;
import translab.minic.tree.StructType;

/**
 * The part of an array, struct or union that the next value in an initialiser goes to. Inner braces
 * may be left out, so it can be many levels down.
 */
final class Cursor {
  /** An aggregate at some offset, and which of its parts is next. */
  private static final class Level {
    final CType type;
    final long offset;
    long index;

    Level(CType type, long offset) {
      this.type = type.unqualified();
      this.offset = offset;
    }

    long count() {
      if (type instanceof CType.Array array) {
        return array.isComplete()
            ? array.length()
            : Integer.MAX_VALUE / Math.max(1, array.element().size());
      }
      return ((StructType) type).members().size();
    }

    StructType.Member part() {
      return type instanceof CType.Array array
          ? new StructType.Member(null, array.element(), index * array.element().size(), null)
          : ((StructType) type).members().get((int) index);
    }
  }

  private final Deque<Level> levels = new ArrayDeque<>();
  private long length;

  Cursor(CType aggregate, long offset) {
    levels.push(new Level(aggregate, offset));
  }

  static boolean isAggregate(CType type) {
    return type instanceof CType.Array || type.unqualified() instanceof StructType;
  }

  boolean isAtEnd() {
    return levels.element().index >= levels.element().count();
  }

  CType type() {
    return levels.element().part().type();
  }

  long offset() {
    return levels.element().offset + levels.element().part().offset();
  }

  /** Null unless the current part is a bit-field. */
  BitField bits() {
    return levels.element().part().bits();
  }

  /** The aggregate that the current part belongs to. */
  CType container() {
    return levels.element().type;
  }

  /** How many parts of the outermost aggregate have been reached. */
  long length() {
    return length;
  }

  /** Goes down to the first part of the current part. */
  void enter() {
    levels.push(new Level(type(), offset()));
  }

  /** Goes on to the next part, and up from each aggregate that is full. One value fills a union. */
  void advance() {
    length = Math.max(length, levels.getLast().index + 1);
    Level level = levels.element();
    level.index =
        level.type instanceof StructType struct && struct.isUnion()
            ? level.count()
            : level.index + 1;
    if (isAtEnd() && levels.size() > 1) {
      levels.pop();
      advance();
    }
  }

  void returnToOutermost() {
    while (levels.size() > 1) {
      levels.pop();
    }
  }

  /** Goes to an element of the array, if it has that one. */
  boolean select(long index) {
    levels.element().index = index;
    return index >= 0 && !isAtEnd();
  }

  /** Goes to a member that the struct has, perhaps inside a member without a name. */
  void select(String name) {
    for (levels.element().index = 0; ; levels.element().index++) {
      StructType.Member member = levels.element().part();
      if (member.name() != null && member.name().text().equals(name)) {
        return;
      } else if (member.name() == null
          && member.type().unqualified() instanceof StructType inner
          && inner.named().containsKey(name)) {
        enter();
        select(name);
        return;
      }
    }
  }
}
