package translab.mvm.machine;

import java.util.List;
import translab.jit.Jit;
import translab.mvm.machine.Opcode.Form;
import translab.support.machine.Console;
import translab.support.machine.Engine;
import translab.support.machine.Machine;
import translab.support.text.Text;

/**
 * The Mini Virtual Machine: 64K bytes of code and data, and no register but the program counter.
 * Every instruction is decoded each time that it runs, because programs rewrite their own code.
 */
public final class Mvm extends Machine {
  public static final int MEMORY_SIZE = 0x10000;

  /** Where the fields lie within an instruction. */
  public static final int MODE = 1, DST = 2, SRC1 = 4, SRC2 = 6;

  final byte[] memory;
  private final boolean announcesHalt;

  Mvm(byte[] image, int start, boolean announcesHalt, Console console) {
    super(console, start);
    this.memory = image.clone();
    this.announcesHalt = announcesHalt;
  }

  private Mvm(Mvm original, Console console) {
    super(original, console);
    this.memory = original.memory.clone();
    this.announcesHalt = original.announcesHalt;
  }

  @Override
  protected void step() {
    Opcode opcode = fetch();
    int next = pc + opcode.size();
    switch (opcode) {
      case ADD, SUB, MUL, DIV, EXP, EQ, NE, GT, GE, LT, LE ->
          store(field(DST), opcode.compute(source(SRC1), source(SRC2)));
      case CPY -> store(field(DST), source(SRC1));
      case BNE -> next = source(SRC1) != 0 ? field(DST) : next;
      case BEQ -> next = source(SRC1) == 0 ? field(DST) : next;
      case PRTS -> printString(source(SRC1) & 0xFFFF);
      case PRTI -> console.print(source(SRC1));
      case HALT -> stop();
      default -> throw new IllegalStateException("step has no case for " + opcode);
    }
    pc = next;
  }

  private void stop() {
    halt();
    if (announcesHalt) {
      console.print(" -- Halted --\n");
    }
  }

  private Opcode fetch() {
    if (pc > MEMORY_SIZE - 8) {
      checkInstructionFits();
    }
    Opcode opcode = Opcode.of(memory[pc] & 0xFF);
    if (opcode == null) {
      throw Faults.unknownOpcode(memory[pc]);
    }
    return opcode;
  }

  private void checkInstructionFits() {
    Opcode opcode = pc < MEMORY_SIZE ? Opcode.of(memory[pc] & 0xFF) : Opcode.HALT;
    if (opcode != null && pc + opcode.size() > MEMORY_SIZE) {
      throw Faults.instructionPastEnd();
    }
  }

  /** A field of the current instruction, without a sign. */
  private int field(int offset) {
    return (memory[pc + offset] & 0xFF) << 8 | (memory[pc + offset + 1] & 0xFF);
  }

  /** The value of a source operand: the field itself, or the word at that address. */
  private int source(int offset) {
    int field = field(offset);
    return isLiteral(pc, offset) ? (short) field : load(field);
  }

  /** The high half of the mode byte is for {@code src1}, and the low half for {@code src2}. */
  boolean isLiteral(int instruction, int offset) {
    return (memory[instruction + MODE] & (offset == SRC1 ? 0xF0 : 0x0F)) == 0;
  }

  /** The signed word at an address. */
  int load(int address) {
    checkWord(address);
    return memory[address] << 8 | (memory[address + 1] & 0xFF);
  }

  /** Keeps the low 16 bits of the value. */
  private void store(int address, int value) {
    checkWord(address);
    memory[address] = (byte) (value >> 8);
    memory[address + 1] = (byte) value;
  }

  private static void checkWord(int address) {
    if (address == MEMORY_SIZE - 1) {
      throw Faults.wordPastEnd();
    }
  }

  private void printString(int address) {
    int end = address;
    while (memory[end] != 0) {
      if (++end == MEMORY_SIZE) {
        throw Faults.stringPastEnd(address);
      }
    }
    console.write(memory, address, end - address);
  }

  /** The original simulator's format. The instruction's own output follows on the same line. */
  @Override
  public String trace() {
    Opcode opcode = fetch();
    int x = opcode == Opcode.HALT ? 0 : source(SRC1);
    int y = opcode.form == Form.BINARY ? source(SRC2) : 0;
    int dst = opcode == Opcode.HALT ? 0 : field(DST);
    int result = opcode.fails(x, y) ? 0 : opcode.compute(x, y);
    return "\n"
        + label(pc)
        + " "
        + Text.left(opcode, 4)
        + " "
        + String.join(", ", label(dst), label(x), label(y))
        + " -> "
        + label(result)
        + "  ";
  }

  /** The address of the word that the next instruction will write, or -1. */
  int nextDestination() {
    return fetch().stores() && field(DST) < MEMORY_SIZE - 1 ? field(DST) : -1;
  }

  @Override
  public Engine accelerated() {
    return new Jit(this, new MvmLowering(this));
  }

  @Override
  public String name() {
    return "MVM";
  }

  @Override
  public Machine copy(Console console) {
    return new Mvm(this, console);
  }

  @Override
  public List<Register> registers() {
    return List.of();
  }

  @Override
  public int memorySize() {
    return MEMORY_SIZE;
  }

  @Override
  public int word(int address) {
    return address == MEMORY_SIZE - 1 ? memory[address] : load(address);
  }

  @Override
  public int wordSize() {
    return 2;
  }

  @Override
  public List<Frame> frames() {
    return List.of(new Frame(pc, 0, Frame.NO_LINK, Frame.NO_LINK));
  }

  @Override
  public String instruction(int address) {
    return new Disassembly(this, address).text();
  }

  @Override
  public String explanation(int address) {
    return new Disassembly(this, address).explanation();
  }

  @Override
  public String label(int address) {
    return Text.hex(address, address == MEMORY_SIZE ? 5 : 4);
  }
}
