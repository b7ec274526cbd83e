package translab.minilax;

import static translab.minilax.Type.Simple.BOOLEAN;
import static translab.minilax.Type.Simple.INTEGER;
import static translab.minilax.Type.Simple.REAL;

/** The binary operators: how each is written, which types it takes, and its instruction. */
enum Operator {
  PLUS("+", Signature.ARITHMETIC, Opcode.ADD),
  TIMES("*", Signature.ARITHMETIC, Opcode.MUL),
  LESS("<", Signature.COMPARISON, Opcode.LES);

  /** Both operands must have the same type, since neither is ever converted. */
  enum Signature {
    ARITHMETIC("two INTEGERs or two REALs"),
    COMPARISON("two INTEGERs, two REALs or two BOOLEANs");

    final String description;

    Signature(String description) {
      this.description = description;
    }

    boolean takes(Type operands) {
      return operands == INTEGER || operands == REAL || (operands == BOOLEAN && this == COMPARISON);
    }

    Type result(Type operands) {
      return this == COMPARISON ? BOOLEAN : operands;
    }
  }

  final String symbol;
  final Signature signature;
  final Opcode opcode;

  Operator(String symbol, Signature signature, Opcode opcode) {
    this.symbol = symbol;
    this.signature = signature;
    this.opcode = opcode;
  }
}
