package translab.minic.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the System V ABI classifies a value. One of up to 16 bytes is cut into <i>eightbytes</i>. One
 * that holds only reals goes in an XMM register, and any other in an integer register.
 */
public final class Eightbytes {
  private Eightbytes() {}

  /** The type of each; none if the value is larger, or is packed so that a part is not aligned. */
  public static List<Type> of(Layout value) {
    List<Type> types = new ArrayList<>();
    if (value.size() <= 16 && isAligned(value, 0)) {
      for (long start = 0; start < value.size(); start += 8) {
        Type real = value.size() - start == 4 ? Type.F32 : Type.F64;
        types.add(hasInteger(value, 0, start / 8) ? Type.I64 : real);
      }
    }
    return types;
  }

  private static boolean isAligned(Layout part, long offset) {
    if (part instanceof Layout.Struct struct) {
      return struct.members().stream().allMatch(it -> isAligned(it.layout(), offset + it.offset()));
    } else if (part instanceof Layout.Array array) {
      return isAligned(array.element(), offset);
    }
    return part instanceof Layout.Bits || offset % part.size() == 0;
  }

  /** Whether the part of a struct that lies at an offset has an integer in a certain eightbyte. */
  private static boolean hasInteger(Layout part, long offset, long eightbyte) {
    if (part instanceof Layout.Struct struct) {
      return struct.members().stream()
          .anyMatch(it -> hasInteger(it.layout(), offset + it.offset(), eightbyte));
    } else if (part instanceof Layout.Array array) {
      Layout element = array.element();
      return IntStream.range(0, (int) array.length())
          .anyMatch(i -> hasInteger(element, offset + i * element.size(), eightbyte));
    }
    return (offset / 8 == eightbyte || (offset + part.size() - 1) / 8 == eightbyte)
        && !(part instanceof Layout.Scalar scalar && scalar.type().isReal());
  }
}
