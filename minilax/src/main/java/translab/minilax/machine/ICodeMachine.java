package translab.minilax.machine;

import java.util.Arrays;
import java.util.List;
import translab.jit.Jit;
import translab.support.machine.Console;
import translab.support.machine.Engine;
import translab.support.machine.Machine;
import translab.support.machine.MemoryAdvice;

/**
 * The ICode machine: a stack of frames, growing upwards, with operands on top of the last.
 *
 * <p>Whatever the code does, {@code 1 <= ap} and {@code ap + 2 <= sp} hold, and no cell above
 * {@code sp} is read. An instruction that fails leaves the store and the registers as they were.
 */
public class ICodeMachine extends Machine {
  /** The cells with which every frame starts. */
  public static final int STATIC_LINK = 0, DYNAMIC_LINK = 1, RETURN_ADDRESS = 2, LINK_CELLS = 3;

  /** Every jump in it has a target, and the last instruction does not fall through. */
  final Instruction[] code;

  final int[] memory;

  /** The topmost cell in use. */
  int sp;

  /** The first cell of the current frame. */
  int ap = 1;

  private final InputOutput io;

  ICodeMachine(Instruction[] code, int cells, Console console) {
    super(console, 0);
    this.code = code;
    this.memory = new int[cells];
    this.io = new InputOutput(console);
    markStack(0, 0);
  }

  ICodeMachine(ICodeMachine original, Console console) {
    super(original, console);
    this.code = original.code;
    this.memory = original.memory.clone();
    this.sp = original.sp;
    this.ap = original.ap;
    this.io = original.io.copy(console);
  }

  @Override
  protected void step() {
    Instruction instruction = code[pc];
    int a = instruction.first();
    int b = instruction.second();
    int next = pc + 1;
    switch (instruction.opcode()) {
      case LDA -> push(base(a) + b);
      case LDC -> push(b);
      case LDI -> replaceTop(memory[address(top(), sp - 1)]);
      case STI -> storeIndirect();
      case JMP -> next = jump(a);
      case FJP -> next = pop() == Cell.FALSE ? jump(a) : next;
      case ADD -> replaceTwo(Arithmetic.add(a, belowTop(), top()));
      case SUB -> replaceTwo(Arithmetic.subtract(belowTop(), top()));
      case MUL -> replaceTwo(Arithmetic.multiply(a, belowTop(), top()));
      case INV -> replaceTop(Cell.of(top() == Cell.FALSE));
      case LES -> replaceTwo(Cell.of(Arithmetic.less(a, belowTop(), top())));
      case IXA -> replaceTwo(belowTop() + a * top());
      case FLT -> replaceTop(RealCell.bits((float) top()));
      case CHK -> check(a, b);
      case REA -> push(io.read(a));
      case WRI -> io.write(a, pop());
      case MST -> markStack(base(a), ap);
      case JSR -> next = call(a, b);
      case ENT -> enter(a);
      case RET -> next = leave();
      default -> throw new IllegalStateException("step has no case for " + instruction.opcode());
    }
    pc = next;
  }

  private void storeIndirect() {
    memory[address(belowTop(), sp - 2)] = top();
    sp -= 2;
  }

  /** A run ends when it comes back to address 0. */
  private int jump(int target) {
    if (target == 0) {
      halt();
    }
    return target;
  }

  /** The frame that lies this many static links out. */
  private int base(int links) {
    int frame = ap;
    for (int followed = 0; followed < links; followed++) {
      int outer = memory[frame + STATIC_LINK];
      if (outer < 1 || outer >= frame) {
        throw Faults.noEnclosingFrame(links, followed);
      }
      frame = outer;
    }
    return frame;
  }

  private void markStack(int staticLink, int dynamicLink) {
    requireRoom(LINK_CELLS);
    push(staticLink);
    push(dynamicLink);
    push(0);
  }

  private int call(int arguments, int entry) {
    if (arguments > operands() - LINK_CELLS) {
      throw Faults.noFrame(arguments, operands());
    }
    ap = sp - arguments - RETURN_ADDRESS;
    memory[ap + RETURN_ADDRESS] = pc + 1;
    return jump(entry);
  }

  private void enter(int locals) {
    requireRoom(locals);
    Arrays.fill(memory, sp + 1, sp + 1 + locals, 0);
    sp += locals;
  }

  /**
   * The main program's frame is not removed, so that a debugger can show its variables at the end.
   */
  private int leave() {
    int returnAddress = memory[ap + RETURN_ADDRESS];
    if (returnAddress != 0) {
      if (!hasCaller(ap)) {
        throw Faults.damagedFrame(memory[ap + DYNAMIC_LINK], returnAddress);
      }
      sp = ap - 1;
      ap = memory[ap + DYNAMIC_LINK];
    }
    return jump(returnAddress);
  }

  /** False for the main program's frame, and for one whose links have been overwritten. */
  boolean hasCaller(int frame) {
    int caller = memory[frame + DYNAMIC_LINK];
    int returnAddress = memory[frame + RETURN_ADDRESS];
    return caller >= 1
        && caller <= frame - LINK_CELLS
        && returnAddress >= 1
        && returnAddress < code.length;
  }

  private static int address(int address, int highest) {
    if (address < 0 || address > highest) {
      throw Faults.badAddress(address, highest);
    }
    return address;
  }

  private void check(int lower, int upper) {
    int index = top();
    if (index < lower || index > upper) {
      throw Faults.range(index, lower, upper);
    }
  }

  private void push(int value) {
    requireRoom(1);
    sp++;
    replaceTop(value);
  }

  private int pop() {
    int value = top();
    sp--;
    return value;
  }

  private int top() {
    requireOperands(1);
    return memory[sp];
  }

  private int belowTop() {
    requireOperands(2);
    return memory[sp - 1];
  }

  private void replaceTop(int value) {
    memory[sp] = value;
  }

  private void replaceTwo(int value) {
    sp--;
    replaceTop(value);
  }

  /** How many cells lie above the links of the current frame. */
  private int operands() {
    return sp - ap - RETURN_ADDRESS;
  }

  private void requireOperands(int count) {
    if (operands() < count) {
      throw Faults.underflow(count, operands());
    }
  }

  private void requireRoom(int cells) {
    if (cells >= memory.length - sp) {
      throw Faults.storeOverflow(
          sp + 1L + cells, memory.length, MemoryAdvice.isRecursive(frames()));
    }
  }

  @Override
  public String name() {
    return "ICode";
  }

  @Override
  public Machine copy(Console console) {
    return new ICodeMachine(this, console);
  }

  @Override
  public List<Register> registers() {
    return List.of(new Register("AP", ap), new Register("SP", sp));
  }

  @Override
  public int memorySize() {
    return memory.length;
  }

  @Override
  public int word(int address) {
    return address <= sp ? memory[address] : 0;
  }

  @Override
  public List<Frame> frames() {
    return new CallChain(this);
  }

  @Override
  public Flow flow() {
    return switch (code[pc].opcode()) {
      case JSR -> Flow.CALL;
      case RET -> Flow.RETURN;
      default -> Flow.OTHER;
    };
  }

  @Override
  public String instruction(int address) {
    return isCode(address) ? code[address].text() : "?";
  }

  @Override
  public String explanation(int address) {
    return isCode(address) ? code[address].explanation() : "there is no instruction here";
  }

  private boolean isCode(int address) {
    return address >= 0 && address < code.length;
  }

  @Override
  public Engine accelerated() {
    return new Jit(this, new ICodeLowering(this));
  }
}
