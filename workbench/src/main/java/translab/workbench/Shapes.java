package translab.workbench;

import java.util.ArrayList;
import java.util.List;
import translab.support.machine.Shape;

/** Questions about the shapes of a machine whose word is one byte. */
final class Shapes {
  private Shapes() {}

  static boolean hasPointers(Shape shape) {
    if (shape instanceof Shape.Array array) {
      return hasPointers(array.element());
    } else if (shape instanceof Shape.Struct struct) {
      return struct.members().stream().anyMatch(member -> hasPointers(member.shape()));
    }
    return shape instanceof Shape.Pointer;
  }

  static boolean isString(Shape shape) {
    return shape instanceof Shape.Array array && isCharacter(array.element());
  }

  static boolean isCharacter(Shape shape) {
    return shape instanceof Shape.Bytes bytes && bytes.encoding() == Shape.Encoding.CHARACTER;
  }

  /** A block of this size holds one element, an array of them, or the part of one that fits. */
  static Shape filling(int size, Shape element) {
    if (element instanceof Shape.Struct struct && (size < struct.size() || isFlexible(struct))) {
      return resized(struct, size);
    }
    int length = size / Math.max(1, element.size());
    return length == 1 ? element : new Shape.Array(0, length, element);
  }

  private static boolean isFlexible(Shape.Struct struct) {
    return struct.members().stream().anyMatch(member -> isFlexible(member));
  }

  private static boolean isFlexible(Shape.Member member) {
    return member.shape() instanceof Shape.Array array && array.length() == 0;
  }

  /** Leaves out the members that do not fit. An array without a length takes the rest. */
  private static Shape resized(Shape.Struct struct, int size) {
    List<Shape.Member> members = new ArrayList<>();
    for (Shape.Member member : struct.members()) {
      int room = size - member.offset();
      if (isFlexible(member) && room > 0) {
        Shape rest = filling(room, ((Shape.Array) member.shape()).element());
        members.add(new Shape.Member(member.name(), member.offset(), rest));
      } else if (member.shape().size() <= room) {
        members.add(member);
      }
    }
    return new Shape.Struct(struct.name(), size, members);
  }

  /** As C would write the type, except that each {@code *} and {@code [n]} comes at the end. */
  static String name(Shape shape) {
    if (shape instanceof Shape.Struct struct) {
      return struct.name();
    } else if (shape instanceof Shape.Pointer pointer) {
      return name(pointer.target().get()) + "*";
    } else if (shape instanceof Shape.Array array) {
      return name(array.element()).replaceFirst("(\\[\\d+\\])*$", "[" + array.length() + "]$0");
    }
    return shape instanceof Shape.Bytes bytes ? number(bytes) : "void";
  }

  private static String number(Shape.Bytes bytes) {
    String integer =
        switch (bytes.size()) {
          case 1 -> "char";
          case 2 -> "short";
          case 4 -> "int";
          default -> "long";
        };
    return switch (bytes.encoding()) {
      case SIGNED, CHARACTER -> integer;
      case UNSIGNED -> "unsigned " + integer;
      case BOOLEAN -> "bool";
      case REAL -> bytes.size() == 4 ? "float" : "double";
    };
  }
}
