package translab.triangle;

/**
 * One instruction of TAM, written {@code OP(n) d[r]}. A field that it does not use is 0, which as a
 * register is CB.
 */
record Instruction(Opcode op, int n, int d, TamRegister r) {
  static final int MAX_N = 255;

  /** One that names no register, or else a code address. */
  Instruction(Opcode op, int n, int d) {
    this(op, n, d, TamRegister.CB);
  }

  static Instruction literal(int value) {
    return new Instruction(Opcode.LOADL, 0, value);
  }

  static Instruction call(Primitive primitive) {
    return new Instruction(
        Opcode.CALL, TamRegister.SB.number(), primitive.number(), TamRegister.PB);
  }

  /** The primitive that this instruction calls by name, or null. */
  Primitive primitive() {
    return op == Opcode.CALL && r == TamRegister.PB ? Primitive.numbered(d) : null;
  }
}
