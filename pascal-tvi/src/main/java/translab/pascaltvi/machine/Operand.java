package translab.pascaltvi.machine;

import translab.support.text.Reals;

/** One operand of a quadruple. */
public final class Operand {
  public enum Mode {
    GLOBAL("_"),
    LOCAL("%"),
    VIA_GLOBAL("^_"),
    VIA_LOCAL("^%"),
    GLOBAL_ADDRESS("@_"),
    LOCAL_ADDRESS("@%"),
    INTEGER(""),
    REAL(""),
    LABEL(""),
    PROCEDURE(""),
    TEXT("");

    final String prefix;

    Mode(String prefix) {
      this.prefix = prefix;
    }
  }

  /** The value of a label or a procedure that is not in the code. */
  static final int NOWHERE = -1;

  /** A jump's target or a frame's size, until it is backpatched. */
  public static final Operand OPEN = new Operand(Mode.LABEL, NOWHERE, "_");

  private final Mode mode;
  private final int value;

  /** How it is written, or null if that follows from the mode and the value. */
  private final String text;

  private Operand(Mode mode, int value, String text) {
    this.mode = mode;
    this.value = value;
    this.text = text;
  }

  public Operand(Mode mode, int value) {
    this(mode, value, null);
  }

  public static Operand integer(int value) {
    return new Operand(Mode.INTEGER, value);
  }

  public static Operand real(String numeral) {
    return new Operand(Mode.REAL, (int) Reals.SINGLE.parse(numeral), numeral);
  }

  /** The quadruple at an index, which the text of the code calls by its number. */
  public static Operand label(int index, int number) {
    return new Operand(Mode.LABEL, index, Integer.toString(number));
  }

  /** The entry is the index of the procedure's {@code PROCBEGIN}. */
  public static Operand procedure(String name, int entry) {
    return new Operand(Mode.PROCEDURE, entry, name);
  }

  public static Operand text(String text) {
    return new Operand(Mode.TEXT, 0, text);
  }

  public Mode mode() {
    return mode;
  }

  /** A cell's offset, an integer, a real's bits, or an index into the code. */
  public int value() {
    return value;
  }

  String text() {
    return text;
  }

  public boolean isConstant() {
    return mode == Mode.INTEGER || mode == Mode.REAL;
  }

  public boolean isInfinite() {
    return mode == Mode.REAL && Float.isInfinite(Float.intBitsToFloat(value));
  }

  /** The operand whose value is the address of this cell. */
  public Operand address() {
    return switch (mode) {
      case GLOBAL -> new Operand(Mode.GLOBAL_ADDRESS, value);
      case LOCAL -> new Operand(Mode.LOCAL_ADDRESS, value);
      case VIA_LOCAL -> new Operand(Mode.LOCAL, value);
      default -> throw new IllegalStateException("no variable lives at " + this);
    };
  }

  String inWords() {
    return switch (mode) {
      case GLOBAL -> "cell " + value;
      case LOCAL -> "cell FP+" + value;
      case VIA_GLOBAL -> "the cell that cell " + value + " points to";
      case VIA_LOCAL -> "the cell that cell FP+" + value + " points to";
      case GLOBAL_ADDRESS -> "the address " + value;
      case LOCAL_ADDRESS -> "the address FP+" + value;
      default -> toString();
    };
  }

  StringBuilder appendTo(StringBuilder line) {
    if (mode == Mode.TEXT) {
      return line.append('"').append(text).append('"');
    }
    return text != null ? line.append(text) : line.append(mode.prefix).append(value);
  }

  @Override
  public String toString() {
    return appendTo(new StringBuilder()).toString();
  }
}
