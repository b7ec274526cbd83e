package translab.minilax.machine;

import static translab.minilax.machine.Opcode.Operand.CONSTANT;
import static translab.minilax.machine.Opcode.Operand.COUNT;
import static translab.minilax.machine.Opcode.Operand.NONE;
import static translab.minilax.machine.Opcode.Operand.NUMBER;
import static translab.minilax.machine.Opcode.Operand.NUMERIC_TYPE;
import static translab.minilax.machine.Opcode.Operand.TARGET;
import static translab.minilax.machine.Opcode.Operand.TYPE;

/** The instructions of ICode, with their operands. {@link ICodeMachine#step} defines them. */
public enum Opcode {
  LDA(COUNT, NUMBER),
  LDC(TYPE, CONSTANT),
  LDI(NONE, NONE),
  STI(NONE, NONE),
  JMP(TARGET, NONE),
  FJP(TARGET, NONE),
  ADD(NUMERIC_TYPE, NONE),
  SUB(NONE, NONE),
  MUL(NUMERIC_TYPE, NONE),
  INV(NONE, NONE),
  LES(TYPE, NONE),
  IXA(NUMBER, NONE),
  FLT(NONE, NONE),
  CHK(NUMBER, NUMBER),
  REA(TYPE, NONE),
  WRI(TYPE, NONE),
  MST(COUNT, NONE),
  JSR(COUNT, TARGET),
  ENT(COUNT, NONE),
  RET(NONE, NONE);

  /** What the {@link Loader} lets an operand be. */
  enum Operand {
    NONE,
    NUMBER,
    /** A number that is not negative. */
    COUNT,
    /** The address of an instruction. */
    TARGET,
    TYPE,
    NUMERIC_TYPE,
    /** A value of the type that the first operand names. */
    CONSTANT
  }

  final Operand first;
  final Operand second;

  Opcode(Operand first, Operand second) {
    this.first = first;
    this.second = second;
  }

  int operandCount() {
    return first == NONE ? 0 : second == NONE ? 1 : 2;
  }
}
