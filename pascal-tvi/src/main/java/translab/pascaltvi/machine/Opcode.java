package translab.pascaltvi.machine;

import static translab.pascaltvi.machine.Opcode.Slot.BITS;
import static translab.pascaltvi.machine.Opcode.Slot.CELL;
import static translab.pascaltvi.machine.Opcode.Slot.COUNT;
import static translab.pascaltvi.machine.Opcode.Slot.INTEGER;
import static translab.pascaltvi.machine.Opcode.Slot.LABEL;
import static translab.pascaltvi.machine.Opcode.Slot.PROCEDURE;
import static translab.pascaltvi.machine.Opcode.Slot.REAL;
import static translab.pascaltvi.machine.Opcode.Slot.TEXT;

import java.util.List;
import java.util.Locale;

/** TVI's instruction set. In a meaning, {a}, {b} and {c} stand for the operands. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
public enum Opcode {
  ADD("set {c} to {a} plus {b}", INTEGER, INTEGER, CELL),
  SUB("set {c} to {a} minus {b}", INTEGER, INTEGER, CELL),
  MUL("set {c} to {a} times {b}", INTEGER, INTEGER, CELL),
  DIV("set {c} to {a} divided by {b}, dropping the fraction", INTEGER, INTEGER, CELL),
  FADD("set {c} to {a} plus {b}, as reals", REAL, REAL, CELL),
  FSUB("set {c} to {a} minus {b}, as reals", REAL, REAL, CELL),
  FMUL("set {c} to {a} times {b}, as reals", REAL, REAL, CELL),
  FDIV("set {c} to {a} divided by {b}, as reals", REAL, REAL, CELL),
  UMINUS("set {b} to minus {a}", INTEGER, CELL),
  FUMINUS("set {b} to minus {a}, as a real", REAL, CELL),
  LTOF("set {b} to the real nearest to {a}", INTEGER, CELL),
  FTOL("set {b} to the integer part of {a}", REAL, CELL),
  MOVE("set {b} to {a}", BITS, CELL),
  LOAD("set {c} to an element: the array starts at {a}, the offset is {b}", CELL, INTEGER, CELL),
  STOR("set an element to {a}: the array starts at {c}, the offset is {b}", BITS, INTEGER, CELL),
  GOTO("jump to {a}", LABEL),
  BEQ("jump to {c} if {a} equals {b}", BITS, BITS, LABEL),
  BNE("jump to {c} if {a} differs from {b}", BITS, BITS, LABEL),
  BLT("jump to {c} if {a} is less than {b}", BITS, BITS, LABEL),
  BLE("jump to {c} if {a} is at most {b}", BITS, BITS, LABEL),
  BGT("jump to {c} if {a} is greater than {b}", BITS, BITS, LABEL),
  BGE("jump to {c} if {a} is at least {b}", BITS, BITS, LABEL),
  ALLOC("make the frame larger by {a}: END moves up, and TOP joins it", COUNT),
  FREE("move TOP down by {a}", COUNT),
  PARAM("pass {a} to the next call: store it at TOP, and move TOP up", BITS),
  PUSH("store {a} at TOP, and move TOP up", BITS),
  CALL("call {a}: its frame starts at END, where its arguments are", PROCEDURE, COUNT),
  PROCBEGIN("mark the entry to {a}", PROCEDURE),
  PROCEND("drop the frame, and return to the caller"),
  EXIT("stop the program"),
  INP("read an integer into {a}", CELL),
  FINP("read a real into {a}", CELL),
  OUTP("print {a} as an integer", INTEGER),
  FOUTP("print {a} as a real", REAL),
  PRINT("print {a}", TEXT),
  NEWL("end the line of output"),
  NOP("do nothing"),
  ASSERT("do nothing"),
  DUMP("do nothing", COUNT);

  /** What an instruction takes in one position. Cells are untyped, so the opcode decides. */
  enum Slot {
    INTEGER("an integer or a cell"),
    REAL("a real or a cell"),
    BITS("a number or a cell"),
    CELL("a cell"),
    LABEL("a line number"),
    COUNT("a count"),
    PROCEDURE("a procedure's name"),
    TEXT("text in double quotes");

    final String description;

    Slot(String description) {
      this.description = description;
    }
  }

  final String spelling;
  final String meaning;
  final List<Slot> slots;

  Opcode(String meaning, Slot... slots) {
    this.spelling = name().startsWith("PROC") ? name() : name().toLowerCase(Locale.ROOT);
    this.meaning = meaning;
    this.slots = List.of(slots);
  }
}
