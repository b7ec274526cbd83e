package translab.minic.tree;

import java.util.List;

/** A type of C. Its {@code toString} is the type as a cast would write it. */
public sealed interface CType
    permits BasicType, StructType, CType.Pointer, CType.Array, CType.Function, CType.Qualified {
  /** In bytes. Only a complete type has a size. */
  long size();

  default int alignment() {
    return (int) size();
  }

  /** Whether it is known how much room an object of this type takes. */
  boolean isComplete();

  /** Whether the size is known only when the program runs. {@link #size} is then 0. */
  default boolean hasVariableSize() {
    return false;
  }

  /** Whether it has a variable size, or points to something that has. */
  default boolean isVariablyModified() {
    return hasVariableSize()
        || (innermost().unqualified() instanceof Pointer it && it.target().isVariablyModified());
  }

  default boolean isInteger() {
    return false;
  }

  default boolean isFloating() {
    return false;
  }

  default boolean isArithmetic() {
    return isInteger() || isFloating();
  }

  default boolean isScalar() {
    return isArithmetic() || this instanceof Pointer;
  }

  default Qualifiers qualifiers() {
    return Qualifiers.NONE;
  }

  default CType unqualified() {
    return this;
  }

  /** The type of the elements, however deep, if this is an array. Otherwise this type. */
  default CType innermost() {
    return this instanceof Array array ? array.element().innermost() : this;
  }

  /** Whether an object of this type, or any part of it, has these qualifiers. */
  default boolean hasPart(Qualifiers wanted) {
    CType type = innermost();
    return type.qualifiers().includes(wanted)
        || (type.unqualified() instanceof StructType struct && struct.hasMember(wanted));
  }

  default CType with(Qualifiers more) {
    boolean staysAsItIs = more.isEmpty() || this == BasicType.ERROR || this instanceof Function;
    return staysAsItIs ? this : new Qualified(unqualified(), qualifiers().and(more));
  }

  record Pointer(CType target) implements CType {
    @Override
    public long size() {
      return 8;
    }

    @Override
    public boolean isComplete() {
      return true;
    }

    @Override
    public String toString() {
      return TypeText.of(this);
    }
  }

  /** For a variable length, {@code written} is the expression that gives it, if there is one. */
  record Array(CType element, long length, Expr written) implements CType {
    public static final long UNKNOWN_LENGTH = -1;
    public static final long VARIABLE_LENGTH = -2;

    public Array(CType element, long length) {
      this(element, length, null);
    }

    /** An array of the same length with other elements. */
    public Array of(CType otherElement) {
      return new Array(otherElement, length, written);
    }

    @Override
    public boolean hasVariableSize() {
      return length == VARIABLE_LENGTH || element.hasVariableSize();
    }

    @Override
    public long size() {
      return Math.max(length, 0) * element.size();
    }

    @Override
    public int alignment() {
      return element.alignment();
    }

    @Override
    public boolean isComplete() {
      return length != UNKNOWN_LENGTH;
    }

    /** It is the elements of an array that are const or volatile. */
    @Override
    public CType with(Qualifiers more) {
      return of(element.with(more));
    }

    @Override
    public String toString() {
      return TypeText.of(this);
    }
  }

  /** {@code int f()} has no prototype: it does not say what the parameters are. */
  record Function(CType result, List<CType> parameters, boolean isVariadic, boolean hasPrototype)
      implements CType {
    @Override
    public long size() {
      return 0;
    }

    @Override
    public boolean isComplete() {
      return false;
    }

    @Override
    public String toString() {
      return TypeText.of(this);
    }
  }

  /** The type of a const or volatile object. The value that is read from it is unqualified. */
  record Qualified(CType unqualified, Qualifiers qualifiers) implements CType {
    @Override
    public long size() {
      return unqualified.size();
    }

    @Override
    public int alignment() {
      return unqualified.alignment();
    }

    @Override
    public boolean isComplete() {
      return unqualified.isComplete();
    }

    @Override
    public String toString() {
      return TypeText.of(this);
    }
  }
}
