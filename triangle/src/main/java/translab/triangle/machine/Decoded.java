package translab.triangle.machine;

/**
 * An instruction in the form that the interpreter runs. What would be worked out again at every
 * step is worked out once, before the run; this is called <i>predecoding</i>.
 */
final class Decoded {
  /** The kinds. They are numbers, because Java is slower at a switch on an enum. */
  static final int LOAD_WORD = 0,
      LOADA = 1,
      LOADI_WORD = 2,
      STORE_WORD = 3,
      STOREI_WORD = 4,
      BINARY = 5,
      PRIMITIVE = 6,
      JUMP = 7,
      JUMPIF = 8,
      OTHER = 9,
      END = 10;

  final Instruction instruction;
  final Primitive primitive;
  final int kind;
  final int address;
  final Decoded next;

  /** Whether its register is LB, or one that always holds 0. */
  final boolean isDirect;

  private final int d;

  /** All ones if LB is added to {@code d}, and else 0. A mask is quicker than a test. */
  private final int baseMask;

  private Decoded(Instruction instruction, int kind, int address, Decoded next) {
    TamRegister r = instruction.op() == Opcode.LOADL ? TamRegister.SB : instruction.r();
    this.instruction = instruction;
    this.primitive = instruction.primitive();
    this.kind = kind;
    this.address = address;
    this.next = next;
    this.isDirect = r == TamRegister.LB || r == TamRegister.SB || r == TamRegister.CB;
    this.d = instruction.d();
    this.baseMask = r == TamRegister.LB ? -1 : 0;
  }

  /** One of the kind {@code END} follows the last instruction. */
  static Decoded[] all(Instruction[] code) {
    Decoded[] all = new Decoded[code.length + 1];
    all[code.length] = new Decoded(new Instruction(Opcode.HALT, 0, 0), END, code.length, null);
    for (int address = code.length - 1; address >= 0; address--) {
      all[address] = new Decoded(code[address], kindOf(code[address]), address, all[address + 1]);
    }
    return all;
  }

  /** Only frequent instructions need a kind of their own. LOADL d does what LOADA d[SB] does. */
  private static int kindOf(Instruction instruction) {
    if (instruction.primitive() != null) {
      return instruction.primitive().isBinary ? BINARY : PRIMITIVE;
    }
    boolean oneWord = instruction.n() == 1;
    return switch (instruction.op()) {
      case LOAD -> oneWord ? LOAD_WORD : OTHER;
      case LOADA, LOADL -> LOADA;
      case LOADI -> oneWord ? LOADI_WORD : OTHER;
      case STORE -> oneWord ? STORE_WORD : OTHER;
      case STOREI -> oneWord ? STOREI_WORD : OTHER;
      case JUMP -> JUMP;
      case JUMPIF -> JUMPIF;
      default -> OTHER;
    };
  }

  int directAddress(int lb) {
    return d + (lb & baseMask);
  }
}
