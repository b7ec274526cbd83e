package translab.triangle.machine;

import java.util.Locale;

/** The routines that are built into TAM. Each replaces its arguments by its result. */
public enum Primitive {
  ID(0, "do nothing"),
  NOT(0, "replace the top word by its logical opposite"),
  AND("whether both are true"),
  OR("whether either is true"),
  SUCC(0, "add 1 to the top word"),
  PRED(0, "subtract 1 from the top word"),
  NEG(0, "change the sign of the top word"),
  ADD("a + b"),
  SUB("a - b"),
  MULT("a * b"),
  DIV("a / b"),
  MOD("the remainder of a / b"),
  LT("whether a < b"),
  LE("whether a <= b"),
  GE("whether a >= b"),
  GT("whether a > b"),
  EQ(0, "pop a size and two values of that size; push whether they are equal"),
  NE(0, "pop a size and two values of that size; push whether they differ"),
  EOL(1, "push whether the input is at the end of a line"),
  EOF(1, "push whether the input is at its end"),
  GET(-1, "pop an address; read a character into it"),
  PUT(-1, "pop a character and write it"),
  GETEOL(0, "skip the rest of the input line"),
  PUTEOL(0, "end the output line"),
  GETINT(-1, "pop an address; read an integer into it"),
  PUTINT(-1, "pop an integer and write it"),
  NEW(0, "pop a size; push the address of that many new words on the heap"),
  DISPOSE(-2, "pop an address and a size; free those words of the heap");

  static final int COUNT = 28;

  private static final Primitive[] ALL = values();

  /** How the stack grows, without the two values that eq and ne compare. */
  final int growth;

  final String meaning;

  Primitive(int growth, String meaning) {
    this.growth = growth;
    this.meaning = meaning;
  }

  Primitive(String result) {
    this(-1, "pop b and a; push " + result);
  }

  /** The primitive at {@code number[PB]}, or null. */
  static Primitive numbered(int number) {
    return number >= 1 && number <= COUNT ? ALL[number - 1] : null;
  }

  @SuppressWarnings("EnumOrdinal") // the order above is the machine's
  public int number() {
    return ordinal() + 1;
  }

  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
