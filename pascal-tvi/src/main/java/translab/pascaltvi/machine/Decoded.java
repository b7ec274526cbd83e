package translab.pascaltvi.machine;

/**
 * A quadruple in the form that the interpreter runs. What would be worked out again at every step
 * is worked out once, before the run; this is called <i>predecoding</i>.
 */
final class Decoded {
  /** The kinds. They are numbers, because Java is slower at a switch on an enum. */
  static final int MOVE = 0,
      ARITHMETIC = 1,
      BRANCH = 2,
      GOTO = 3,
      LOAD = 4,
      STOR = 5,
      PUSH = 6,
      OTHER = 7,
      END = 8;

  final Quadruple quadruple;
  final Opcode opcode;
  final Operand a;
  final Operand b;
  final Operand c;
  final int kind;
  final int address;
  final Decoded next;

  private Decoded(Quadruple quadruple, int kind, int address, Decoded next) {
    this.quadruple = quadruple;
    this.opcode = quadruple.opcode();
    this.a = quadruple.a();
    this.b = quadruple.b();
    this.c = quadruple.c();
    this.kind = kind;
    this.address = address;
    this.next = next;
  }

  /** One of the kind {@code END} follows the last quadruple. */
  static Decoded[] all(Quadruple[] code) {
    Decoded[] all = new Decoded[code.length + 1];
    all[code.length] = new Decoded(Quadruple.of(Opcode.NOP), END, code.length, null);
    for (int address = code.length - 1; address >= 0; address--) {
      all[address] =
          new Decoded(code[address], kindOf(code[address].opcode()), address, all[address + 1]);
    }
    return all;
  }

  /** Only frequent opcodes need a kind of their own. */
  private static int kindOf(Opcode opcode) {
    return switch (opcode) {
      case MOVE -> MOVE;
      case GOTO -> GOTO;
      case LOAD -> LOAD;
      case STOR -> STOR;
      case PARAM, PUSH -> PUSH;
      default -> opcode.isArithmetic ? ARITHMETIC : opcode.isBranch ? BRANCH : OTHER;
    };
  }
}
