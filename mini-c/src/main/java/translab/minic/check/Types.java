package translab.minic.check;

import java.util.ArrayList;
import java.util.List;
import translab.minic.tree.BasicType;
import translab.minic.tree.CType;
import translab.minic.tree.CType.Array;
import translab.minic.tree.CType.Function;
import translab.minic.tree.CType.Pointer;
import translab.minic.tree.Qualifiers;

/** C's rules that relate one type to another. */
final class Types {
  /** The type of {@code sizeof}. */
  static final BasicType SIZE = BasicType.UNSIGNED_LONG;

  private Types() {}

  /** The integer promotions: arithmetic is never done in a type narrower than int. */
  static CType promoted(CType type) {
    return type instanceof BasicType basic && basic.isInteger() && basic.rank < BasicType.INT.rank
        ? BasicType.INT
        : type;
  }

  /** What an argument becomes when no parameter says what it should be. */
  static CType promotedArgument(CType type) {
    return type == BasicType.FLOAT ? BasicType.DOUBLE : promoted(type);
  }

  /** The usual arithmetic conversions: the type in which two numbers are combined. */
  static BasicType common(CType first, CType second) {
    BasicType a = (BasicType) promoted(first);
    BasicType b = (BasicType) promoted(second);
    BasicType higher = a.rank > b.rank || (a.rank == b.rank && a.isUnsigned()) ? a : b;
    boolean isTooNarrow =
        higher == BasicType.LONG_LONG
            && (a == BasicType.UNSIGNED_LONG || b == BasicType.UNSIGNED_LONG);
    return isTooNarrow ? BasicType.UNSIGNED_LONG_LONG : higher;
  }

  static boolean areCompatible(CType a, CType b) {
    return composite(a, b) != null;
  }

  /** The type that says all that two compatible types say, or null if they disagree. */
  static CType composite(CType a, CType b) {
    if (a == b || a == BasicType.ERROR || b == BasicType.ERROR) {
      return a == BasicType.ERROR ? b : a;
    } else if (!a.qualifiers().isEmpty() && a.qualifiers().equals(b.qualifiers())) {
      CType both = composite(a.unqualified(), b.unqualified());
      return both == null ? null : both.with(a.qualifiers());
    } else if (a instanceof Pointer p && b instanceof Pointer q) {
      CType target = composite(p.target(), q.target());
      return target == null ? null : new Pointer(target);
    } else if (a instanceof Array p && b instanceof Array q) {
      CType element = composite(p.element(), q.element());
      boolean lengthsDiffer = p.length() >= 0 && q.length() >= 0 && p.length() != q.length();
      return element == null || lengthsDiffer
          ? null
          : (q.length() >= 0 || !p.isComplete() ? q : p).of(element);
    }
    return a instanceof Function f && b instanceof Function g ? composite(f, g) : null;
  }

  private static CType composite(Function f, Function g) {
    CType result = composite(f.result(), g.result());
    if (result == null) {
      return null;
    } else if (!f.hasPrototype() || !g.hasPrototype()) {
      Function known = f.hasPrototype() ? f : g;
      boolean needsPrototype =
          known.isVariadic()
              || known.parameters().stream().anyMatch(type -> promotedArgument(type) != type);
      return needsPrototype ? null : known;
    } else if (f.isVariadic() != g.isVariadic() || f.parameters().size() != g.parameters().size()) {
      return null;
    }
    List<CType> parameters = new ArrayList<>();
    for (int i = 0; i < f.parameters().size(); i++) {
      parameters.add(composite(f.parameters().get(i), g.parameters().get(i)));
    }
    return parameters.contains(null)
        ? null
        : new Function(result, parameters, f.isVariadic(), true);
  }

  /** What a pointer to both things would point to, leaving qualifiers aside; or null. */
  static CType commonTarget(Pointer p, Pointer q) {
    CType a = withoutQualifiers(p.target());
    CType b = withoutQualifiers(q.target());
    return a == BasicType.VOID || b == BasicType.VOID ? BasicType.VOID : composite(a, b);
  }

  /** Whether two types are the same but for const and volatile, at any level. */
  static boolean differOnlyInQualifiers(CType a, CType b) {
    if (a.unqualified() instanceof Pointer p && b.unqualified() instanceof Pointer q) {
      return differOnlyInQualifiers(p.target(), q.target());
    }
    return areCompatible(withoutQualifiers(a), withoutQualifiers(b));
  }

  /** Whether two pointers point to integers of one size, of which one is unsigned. */
  static boolean differOnlyInSign(Pointer p, Pointer q) {
    return p.target().unqualified() instanceof BasicType a
        && q.target().unqualified() instanceof BasicType b
        && a.rank == b.rank
        && a.isUnsigned() != b.isUnsigned();
  }

  /** As {@link CType#unqualified}, but also for the elements of an array. */
  static CType withoutQualifiers(CType type) {
    return type instanceof Array array
        ? array.of(withoutQualifiers(array.element()))
        : type.unqualified();
  }

  /** The qualifiers of a type, or of its elements. */
  static Qualifiers qualifiers(CType type) {
    return type.innermost().qualifiers();
  }

  static boolean isCharacterArray(CType type) {
    return type instanceof Array array
        && array.element().unqualified() instanceof BasicType element
        && element.rank == BasicType.CHAR.rank;
  }
}
