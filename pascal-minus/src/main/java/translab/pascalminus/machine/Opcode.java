package translab.pascalminus.machine;

import java.util.List;

/**
 * The operations of the Pascal computer: how each is written, how many words it pops and pushes,
 * and what it means. In a meaning, {@code <x>} stands for the operand {@code x}.
 */
public enum Opcode {
  VARIABLE("Variable", "n,d", 0, 1, "push the address of local word <d> of <frame>"),
  VAL_PARAM("ValParam", "n,d", 0, 1, "push the address of parameter word <d> of <frame>"),
  VAR_PARAM("VarParam", "n,d", 0, 1, "push the address held in parameter word <d> of <frame>"),
  INDEX(
      "Index",
      "lo,hi,len,line",
      2,
      1,
      "pop an index in <lo>..<hi> and an array's address; push the element's address"),
  FIELD("Field", "d", 1, 1, "add <d> to the address on top"),
  CONSTANT("Constant", "c", 0, 1, "push <c>"),
  VALUE("Value", "len", 1, 0, "pop an address; push the <words> found there"),
  ASSIGN("Assign", "len", 1, 0, "pop <words> and an address, and store there"),

  ADD("Add", "x + y"),
  SUBTRACT("Subtract", "x - y"),
  MULTIPLY("Multiply", "x * y"),
  DIVIDE("Divide", "x div y"),
  MODULO("Modulo", "x mod y"),
  LESS("Less", "x < y"),
  EQUAL("Equal", "x = y"),
  GREATER("Greater", "x > y"),
  NOT_GREATER("NotGreater", "x <= y"),
  NOT_EQUAL("NotEqual", "x <> y"),
  NOT_LESS("NotLess", "x >= y"),
  AND("And", "x and y"),
  OR("Or", "x or y"),
  MINUS("Minus", "", 1, 1, "negate the integer on top"),
  NOT("Not", "", 1, 1, "invert the truth value on top"),

  READ("Read", "", 1, 0, "pop an address, and read an integer into it"),
  WRITE("Write", "", 1, 0, "pop an integer, and write it on a line"),

  DEF_ADDR("DefAddr", "L", 0, 0, "give the label <L> to the next operation"),
  GOTO("Goto", "L", 0, 0, "continue at <L>"),
  DO("Do", "L", 1, 0, "pop a truth value; if it is false, continue at <L>"),
  PROC_CALL(
      "ProcCall",
      "n,L",
      0,
      Computer.LINK_WORDS,
      "call <L> in a new frame, whose static link is <frame>"),
  PROCEDURE(
      "Procedure",
      "par,loc,tmp,L,line",
      0,
      0,
      "check that <loc> + <tmp> words are free, and clear the variables"),
  END_PROC("EndProc", "par", 0, 0, "drop the frame and its arguments, and return"),
  PROGRAM(
      "Program",
      "loc,tmp,line",
      0,
      0,
      "check that <loc> + <tmp> words are free, and set up the outermost frame"),
  END_PROG("EndProg", "", 0, 0, "stop");

  final String spelling;

  /** The operands in order. {@code L} is a label, and the others are numbers. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  final List<String> operands;

  /** The words that {@code Value} and {@code Assign} move are extra; see {@link Operation}. */
  final int pops;

  final int pushes;
  final String meaning;

  Opcode(String spelling, String operands, int pops, int pushes, String meaning) {
    this.spelling = spelling;
    this.operands = operands.isEmpty() ? List.of() : List.of(operands.split(",", -1));
    this.pops = pops;
    this.pushes = pushes;
    this.meaning = meaning;
  }

  Opcode(String spelling, String result) {
    this(spelling, "", 2, 1, "pop y, pop x; push " + result);
  }
}
