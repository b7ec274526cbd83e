package translab.minilax.machine;

/**
 * An instruction in the form that the interpreter runs. What would be worked out again at every
 * step is worked out once, before the run; this is called <i>predecoding</i>.
 */
final class Decoded {
  /** The kinds. They are numbers, because Java is slower at a switch on an enum. */
  static final int PUSH = 0,
      OUTER_LDA = 1,
      LDI = 2,
      STI = 3,
      JMP = 4,
      FJP = 5,
      ADD = 6,
      SUB = 7,
      INV = 8,
      LES = 9,
      IXA = 10,
      CHK = 11,
      OTHER = 12;

  final Opcode opcode;
  final int a;
  final int b;
  final int kind;
  final int address;
  final Decoded next;

  /** All ones if the base is added to {@code b}, and else 0. A mask is quicker than a test. */
  private final int baseMask;

  private Decoded(Instruction instruction, int address, Decoded next) {
    this.opcode = instruction.opcode();
    this.a = instruction.first();
    this.b = instruction.second();
    this.kind = kindOf(instruction);
    this.address = address;
    this.next = next;
    this.baseMask = opcode == Opcode.LDC ? 0 : -1;
  }

  static Decoded[] all(Instruction[] code) {
    Decoded[] all = new Decoded[code.length + 1];
    for (int address = code.length - 1; address >= 0; address--) {
      all[address] = new Decoded(code[address], address, all[address + 1]);
    }
    return all;
  }

  /** Only frequent instructions need a kind of their own. */
  private static int kindOf(Instruction instruction) {
    return switch (instruction.opcode()) {
      case LDC -> PUSH;
      case LDA -> instruction.first() == 0 ? PUSH : OUTER_LDA;
      case LDI -> LDI;
      case STI -> STI;
      case JMP -> JMP;
      case FJP -> FJP;
      case ADD -> ADD;
      case SUB -> SUB;
      case INV -> INV;
      case LES -> LES;
      case IXA -> IXA;
      case CHK -> CHK;
      default -> OTHER;
    };
  }

  /** What a {@code PUSH} pushes: a constant, or an address in the current frame. */
  int cell(int base) {
    return b + (base & baseMask);
  }
}
