package translab.minic.check;

import java.util.List;
import java.util.Optional;
import translab.minic.tree.BitField;
import translab.minic.tree.CType;
import translab.support.source.Name;

/** An object or a function. All the declarations of it share one entity, and add to it. */
public final class Entity implements Symbol {
  /** Where it lives, and who can name it. */
  public enum Kind {
    PARAMETER,
    AUTOMATIC,
    /** A static variable in a block, or a literal. */
    STATIC,
    /** Static, at file scope. */
    INTERNAL,
    /** Other files can use it. */
    EXTERNAL
  }

  /**
   * A scalar, or a whole struct, that an initialiser puts at an offset in the object.
   *
   * @param bits null unless it goes into a bit-field
   */
  public record InitialValue(long offset, BitField bits, Typed value) {
    long firstBit() {
      return 8 * offset + (bits == null ? 0 : bits.first());
    }

    long endBit() {
      return firstBit() + (bits == null ? 8 * value.type().size() : bits.width());
    }
  }

  static final String STRING = "string";

  private final Kind kind;

  /** Of its definition, once that has been seen. */
  Name name;

  CType type;

  /** Null if it has no initialiser. */
  List<InitialValue> initialValues;

  boolean isDefined;
  boolean isRegister;
  boolean isAddressTaken;
  boolean callsSetJump;

  /** Whether every declaration so far says {@code inline}, and none says {@code extern}. */
  boolean isOnlyInline;

  /** Whether it is a string or a compound literal. Its name is then only a word for the reader. */
  boolean isLiteral;

  Entity(Name name, CType type, Kind kind) {
    this.name = name;
    this.type = type;
    this.kind = kind;
  }

  @Override
  public Name name() {
    return name;
  }

  @Override
  public CType type() {
    return type;
  }

  public Kind kind() {
    return kind;
  }

  /** In order of offset. All other bytes are zero. */
  public Optional<List<InitialValue>> initialValues() {
    return Optional.ofNullable(initialValues);
  }

  public boolean isLiteral() {
    return isLiteral;
  }

  public boolean isString() {
    return isLiteral && name.text().equals(STRING);
  }

  public boolean callsSetJump() {
    return callsSetJump;
  }

  public boolean isFunction() {
    return type instanceof CType.Function;
  }

  public boolean hasLinkage() {
    return kind == Kind.INTERNAL || kind == Kind.EXTERNAL;
  }

  public boolean isExported() {
    return kind == Kind.EXTERNAL && !isOnlyInline;
  }

  /** Whether it exists for the whole run. */
  public boolean isStatic() {
    return kind != Kind.PARAMETER && kind != Kind.AUTOMATIC;
  }

  /** Whether a register can hold it, since nothing can reach it through memory. */
  public boolean fitsInRegister() {
    return !isStatic()
        && !isAddressTaken
        && !isLiteral
        && type.unqualified().isScalar()
        && !type.qualifiers().isVolatile();
  }

  @Override
  public Category category() {
    return isFunction()
        ? Category.FUNCTION
        : kind == Kind.PARAMETER ? Category.PARAMETER : Category.VARIABLE;
  }

  @Override
  public String description() {
    return type + ", " + storage();
  }

  /** The register allocator decides later whether a virtual register is kept in a real one. */
  String storage() {
    return switch (kind) {
      case PARAMETER, AUTOMATIC -> fitsInRegister() ? "in a virtual register" : "in the frame";
      case STATIC, INTERNAL -> "static";
      case EXTERNAL -> isDefined ? "global" : "defined elsewhere";
    };
  }
}
