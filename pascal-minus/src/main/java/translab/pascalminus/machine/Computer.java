package translab.pascalminus.machine;

import java.util.Arrays;
import java.util.List;
import translab.jit.Jit;
import translab.support.machine.Console;
import translab.support.machine.Engine;
import translab.support.machine.Machine;

/**
 * The Pascal computer. Its memory is one stack, which grows upwards, of frames like this:
 *
 * <pre>
 *   parameters | static link, dynamic link, return address | variables | temporaries
 *                ^ base                                                              ^ top
 * </pre>
 */
public final class Computer extends Machine {
  public static final int STATIC_LINK = 0, DYNAMIC_LINK = 1, RETURN_ADDRESS = 2, LINK_WORDS = 3;

  final Instruction[] code;
  final int[] memory;

  /** The address of the current frame. That of the program is 0. */
  int base;

  /** The first free word. No program can see what lies from there on. */
  int top;

  public Computer(Instruction[] code, int entry, int memorySize, Console console) {
    super(console, entry);
    this.code = code;
    this.memory = new int[memorySize];
  }

  private Computer(Computer original, Console console) {
    super(original, console);
    this.code = original.code;
    this.memory = original.memory.clone();
    this.base = original.base;
    this.top = original.top;
  }

  @Override
  protected void step() {
    Instruction op = code[pc];
    int next = pc + 1;
    switch (op.opcode()) {
      case VARIABLE, VAL_PARAM -> push(frame(op.a()) + op.b());
      case VAR_PARAM -> push(memory[checked(frame(op.a()) + op.b(), 1)]);
      case INDEX -> index(op);
      case FIELD -> push(pop() + op.a());
      case CONSTANT -> push(op.a());
      case VALUE -> value(op.a());
      case ASSIGN -> assign(op.a());
      case ADD -> replaceTwo(x() + y());
      case SUBTRACT -> replaceTwo(x() - y());
      case MULTIPLY -> replaceTwo(x() * y());
      case DIVIDE -> replaceTwo(x() / divisor(y()));
      case MODULO -> replaceTwo(x() % divisor(y()));
      case LESS -> replaceTwo(truth(x() < y()));
      case EQUAL -> replaceTwo(truth(x() == y()));
      case GREATER -> replaceTwo(truth(x() > y()));
      case NOT_GREATER -> replaceTwo(truth(x() <= y()));
      case NOT_EQUAL -> replaceTwo(truth(x() != y()));
      case NOT_LESS -> replaceTwo(truth(x() >= y()));
      case AND -> replaceTwo(truth(x() != 0 && y() != 0));
      case OR -> replaceTwo(truth(x() != 0 || y() != 0));
      case MINUS -> push(narrow(-(long) pop()));
      case NOT -> push(1 - pop());
      case READ -> read();
      case WRITE -> write(pop());
      case DEF_ADDR -> {} // the linker has removed these
      case GOTO -> next = op.target();
      case DO -> next = pop() == 0 ? op.target() : next;
      case PROC_CALL -> next = call(frame(op.a()), op.target());
      case PROCEDURE -> enter(op.b(), op.c(), op);
      case END_PROC -> next = leave(op.a());
      case PROGRAM -> begin(op);
      case END_PROG -> {
        halt();
        next = pc;
      }
      default -> throw new IllegalStateException("step has no case for " + op.opcode());
    }
    pc = next;
  }

  /** The left operand. Arithmetic is done in 64 bits, so that an overflow can be seen. */
  private long x() {
    return memory[operands(2)];
  }

  /** The right operand. */
  private long y() {
    return memory[operands(1)];
  }

  private void replaceTwo(long result) {
    memory[top - 2] = narrow(result);
    top--;
  }

  private static int narrow(long result) {
    if (result != (int) result) {
      throw Faults.overflow(result);
    }
    return (int) result;
  }

  private static long divisor(long y) {
    if (y == 0) {
      throw Faults.divisionByZero();
    }
    return y;
  }

  private static int truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private void read() {
    memory[checked(pop(), 1)] = console.readInteger(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private void write(int value) {
    console.print(value);
    console.print("\n");
  }

  /** The frame that is reached over so many static links. */
  private int frame(int levels) {
    int frame = base;
    for (int i = 0; i < levels; i++) {
      frame = link(frame, STATIC_LINK);
    }
    return frame;
  }

  /** Every link points downwards, unless faulty code has written over it. */
  private int link(int frame, int word) {
    int older = memory[frame + word];
    if (older < 0 || older >= frame) {
      throw Faults.brokenLinks(frame);
    }
    return older;
  }

  private void index(Instruction op) {
    int index = pop();
    if (index < op.a() || index > op.b()) {
      throw Faults.indexOutOfBounds(index, op);
    }
    memory[operands(1)] += (index - op.a()) * op.c();
  }

  private void value(int length) {
    int address = checked(pop(), length);
    move(memory, address, grow(length), length);
  }

  private void assign(int length) {
    int value = shrink(length);
    move(memory, value, checked(pop(), length), length);
  }

  private int call(int staticLink, int entry) {
    push(staticLink);
    push(base);
    push(pc + 1);
    base = top - LINK_WORDS;
    return entry;
  }

  private void enter(int locals, int temporaries, Instruction op) {
    long needed = (long) locals + temporaries;
    if (needed > memory.length - base) {
      throw Faults.stackLimit(op, frames(), base + needed, memory.length);
    }
    top = base + locals;
    Arrays.fill(memory, base + LINK_WORDS, top, 0);
  }

  private int leave(int parameters) {
    int caller = link(base, DYNAMIC_LINK);
    int returnAddress = memory[base + RETURN_ADDRESS];
    if (base - parameters < caller + LINK_WORDS || !followsCall(returnAddress)) {
      throw Faults.brokenLinks(base);
    }
    top = base - parameters;
    base = caller;
    return returnAddress;
  }

  boolean followsCall(int address) {
    return address > 0 && address < code.length && code[address - 1].opcode() == Opcode.PROC_CALL;
  }

  private void begin(Instruction op) {
    enter(op.a(), op.b(), op);
    memory[STATIC_LINK] = Frame.NO_LINK;
    memory[DYNAMIC_LINK] = Frame.NO_LINK;
  }

  // Compiled code always passes the checks that follow, but loaded code may not.

  private void push(int word) {
    memory[grow(1)] = word;
  }

  private int pop() {
    return memory[shrink(1)];
  }

  /** Gives the address of the words that are added to the stack. */
  private int grow(int words) {
    if (words > memory.length - top) {
      throw Faults.tooFewTemporaries();
    }
    top += words;
    return top - words;
  }

  /** Gives the address of the words that are taken off the stack. */
  private int shrink(int words) {
    top = operands(words);
    return top;
  }

  /** Gives the address of so many words at the top of the stack. */
  private int operands(int words) {
    if (top - words < base + LINK_WORDS) {
      throw Faults.stackUnderflow();
    }
    return top - words;
  }

  private int checked(int address, int length) {
    if (address < 0 || address > top - length) {
      throw Faults.outsideStack(address, top);
    }
    return address;
  }

  @Override
  public String name() {
    return "Pascal computer";
  }

  @Override
  public Computer copy(Console console) {
    return new Computer(this, console);
  }

  @Override
  public List<Register> registers() {
    return List.of(new Register("base", base), new Register("top", top));
  }

  @Override
  public int memorySize() {
    return memory.length;
  }

  @Override
  public int word(int address) {
    return address < top ? memory[address] : 0;
  }

  @Override
  public List<Frame> frames() {
    return new Frames(this);
  }

  @Override
  public Flow flow() {
    return switch (code[pc].opcode()) {
      case PROC_CALL -> Flow.CALL;
      case END_PROC -> Flow.RETURN;
      default -> Flow.OTHER;
    };
  }

  @Override
  public String instruction(int address) {
    return isCode(address) ? code[address].source().text() : "(not an instruction)";
  }

  @Override
  public String explanation(int address) {
    return isCode(address) ? code[address].source().explanation() : "there is no code here";
  }

  private boolean isCode(int address) {
    return address >= 0 && address < code.length;
  }

  @Override
  public Engine accelerated() {
    return new Jit(this, new ComputerLowering(this));
  }
}
