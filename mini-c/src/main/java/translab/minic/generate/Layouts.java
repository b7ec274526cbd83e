package translab.minic.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.minic.check.Scalars;
import translab.minic.ir.Layout;
import translab.minic.ir.Type;
import translab.minic.tree.BasicType;
import translab.minic.tree.BitField;
import translab.minic.tree.CType;
import translab.minic.tree.StructType;

/** Describes how a type lies in memory, for the calling convention and the debugger. */
final class Layouts {
  private final Map<StructType, Layout> structs = new HashMap<>();

  /** The System V convention aligns an array of 16 bytes or more to 16. */
  static int alignmentOfVariable(CType type) {
    return type instanceof CType.Array && type.size() >= 16 ? 16 : type.alignment();
  }

  /** The number of bytes that hold values. For a union it may be too high. */
  static long withoutPadding(CType declared) {
    CType type = declared.unqualified();
    if (type instanceof CType.Array array) {
      return Math.max(0, array.length()) * withoutPadding(array.element());
    } else if (type instanceof StructType struct) {
      return Math.min(
          struct.size(),
          struct.named().values().stream().mapToLong(it -> withoutPadding(it.type())).sum());
    }
    return type.size();
  }

  Layout of(CType declared) {
    CType type = declared.unqualified();
    if (type instanceof CType.Array array) {
      return new Layout.Array(of(array.element()), Math.max(0, array.length()));
    } else if (type instanceof CType.Pointer pointer) {
      return new Layout.Scalar(
          Type.I64,
          Layout.Kind.POINTER,
          () ->
              pointer.target().isComplete() && !pointer.target().hasVariableSize()
                  ? of(pointer.target())
                  : null);
    } else if (type instanceof StructType struct) {
      if (!structs.containsKey(struct)) {
        structs.put(struct, struct(struct));
      }
      return structs.get(struct);
    } else if (type == BasicType.LONG_DOUBLE) {
      return new Layout.Array(of(BasicType.UNSIGNED_LONG), 2);
    }
    return new Layout.Scalar(Scalars.typeOf(type), kind((BasicType) type));
  }

  private Layout struct(StructType struct) {
    List<Layout.Member> members = new ArrayList<>();
    struct
        .named()
        .forEach(
            (name, member) -> members.add(new Layout.Member(name, member.offset(), of(member))));
    return new Layout.Struct(struct.toString(), members, struct.size());
  }

  private Layout of(StructType.Member member) {
    BitField bits = member.bits();
    return bits == null
        ? of(member.type())
        : new Layout.Bits(bits.first(), bits.width(), bits.isSigned());
  }

  private static Layout.Kind kind(BasicType type) {
    return switch (type) {
      case BOOL -> Layout.Kind.BOOLEAN;
      case CHAR -> Layout.Kind.CHARACTER;
      case FLOAT, DOUBLE -> Layout.Kind.REAL;
      default -> type.isUnsigned() ? Layout.Kind.UNSIGNED : Layout.Kind.SIGNED;
    };
  }
}
