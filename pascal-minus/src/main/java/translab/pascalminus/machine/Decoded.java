package translab.pascalminus.machine;

/**
 * An operation in the form that the interpreter runs. What would be worked out again at every step
 * is worked out once, before the run; this is called <i>predecoding</i>.
 */
final class Decoded {
  /** The kinds. They are numbers, because Java is slower at a switch on an enum. */
  static final int PUSH = 0,
      OUTER_VARIABLE = 1,
      VAR_PARAM = 2,
      INDEX = 3,
      FIELD = 4,
      VALUE_WORD = 5,
      ASSIGN_WORD = 6,
      BINARY = 7,
      DO = 8,
      GOTO = 9,
      OTHER = 10;

  final Instruction instruction;
  final int kind;
  final int address;
  final Decoded next;
  private final int constant;

  /** All ones if the base is added to the constant, and else 0. A mask is quicker than a test. */
  private final int baseMask;

  private Decoded(Instruction instruction, int address, Decoded next) {
    boolean isConstant = instruction.opcode() == Opcode.CONSTANT;
    this.instruction = instruction;
    this.kind = kindOf(instruction);
    this.address = address;
    this.next = next;
    this.constant = isConstant ? instruction.a() : instruction.b();
    this.baseMask = isConstant ? 0 : -1;
  }

  static Decoded[] all(Instruction[] code) {
    Decoded[] all = new Decoded[code.length + 1];
    for (int address = code.length - 1; address >= 0; address--) {
      all[address] = new Decoded(code[address], address, all[address + 1]);
    }
    return all;
  }

  /** Only frequent operations need a kind of their own. */
  private static int kindOf(Instruction op) {
    return switch (op.opcode()) {
      case CONSTANT -> PUSH;
      case VARIABLE, VAL_PARAM -> op.a() == 0 ? PUSH : OUTER_VARIABLE;
      case VAR_PARAM -> VAR_PARAM;
      case INDEX -> INDEX;
      case FIELD -> FIELD;
      case VALUE -> op.a() == 1 ? VALUE_WORD : OTHER;
      case ASSIGN -> op.a() == 1 ? ASSIGN_WORD : OTHER;
      case DO -> DO;
      case GOTO -> GOTO;
      default -> op.opcode().isBinary ? BINARY : OTHER;
    };
  }

  /** What a {@code PUSH} pushes: a constant, or an address in the current frame. */
  int word(int base) {
    return constant + (base & baseMask);
  }
}
