package translab.triangle.machine;

import java.util.List;
import java.util.OptionalInt;
import translab.jit.Jit;
import translab.support.machine.Console;
import translab.support.machine.Engine;
import translab.support.machine.Fault;
import translab.support.machine.Machine;

/**
 * The Triangle Abstract Machine. The stack grows up from 0 and the heap down from the top of the
 * data store. A frame looks like this:
 *
 * <pre>
 * ... arguments | static link, dynamic link, return address | locals and temporaries |
 *                 ^ LB                                                                 ^ ST
 * </pre>
 */
public class TamMachine extends Machine {
  public static final int MAXINT = 32767;

  /** Addresses are computed in words, so none may exceed maxint. */
  public static final int MAX_DATA = MAXINT + 1, MAX_CODE = MAXINT - Primitive.COUNT;

  /** Where the textbook's machine has its primitives. */
  public static final int TEXTBOOK_PB = 1024;

  public static final int STATIC_LINK = 0, DYNAMIC_LINK = 1, RETURN_ADDRESS = 2, LINK_WORDS = 3;

  final Instruction[] code;
  final int[] memory;

  /**
   * A closure holds a plain address, and CALLI tells a primitive by its being PB or more. So PB is
   * raised above long code. That changes no instruction, because they say {@code k[PB]}.
   */
  final int pb;

  int st;
  int lb;
  int ht;

  /**
   * How many calls are active. LB cannot tell: it is 0 in the main program, and may be in a call.
   */
  int calls;

  private final Primitives primitives;

  TamMachine(Instruction[] code, int storeSize, Input input, Console console) {
    super(console, 0);
    this.code = code;
    this.memory = new int[storeSize];
    this.pb = Math.max(TEXTBOOK_PB, code.length);
    this.ht = storeSize;
    this.primitives = new Primitives(this, new Heap(this), input, console);
  }

  TamMachine(TamMachine original, Console console) {
    super(original, console);
    this.code = original.code;
    this.memory = original.memory.clone();
    this.pb = original.pb;
    this.st = original.st;
    this.lb = original.lb;
    this.ht = original.ht;
    this.calls = original.calls;
    this.primitives = original.primitives.copy(this, console);
  }

  @Override
  protected void step() {
    if (pc == code.length) {
      throw Faults.ranOffTheEnd();
    }
    int oldSt = st;
    try {
      pc = execute(code[pc]);
    } catch (Fault fault) {
      st = oldSt; // so that a debugger can show the operands
      throw fault;
    }
  }

  /** Gives the address of the instruction to execute next. */
  private int execute(Instruction instruction) {
    int n = instruction.n();
    int d = instruction.d();
    int next = pc + 1;
    switch (instruction.op()) {
      case LOAD -> load(n, address(instruction));
      case LOADA -> push(address(instruction));
      case LOADI -> load(n, pop());
      case LOADL -> push(d);
      case STORE -> store(n, address(instruction));
      case STOREI -> store(n, pop());
      case CALL -> next = callDirectly(address(instruction), n);
      case CALLI -> next = call(pop(), pop());
      case RETURN -> next = leave(n, d);
      case UNASSIGNED -> throw Faults.invalidInstruction("operation 9 is not assigned");
      case PUSH -> moveTop(st + d);
      case POP -> moveDown(n, st - n - d);
      case JUMP -> next = target(address(instruction));
      case JUMPI -> next = target(pop());
      case JUMPIF -> next = pop() == n ? target(address(instruction)) : next;
      case HALT -> {
        halt();
        next = pc;
      }
      default -> throw new IllegalStateException("step has no case for " + instruction.op());
    }
    return next;
  }

  /** The address {@code d[r]}. */
  private int address(Instruction instruction) {
    return instruction.d() + content(instruction.r());
  }

  private int content(TamRegister register) {
    return switch (register) {
      case CB, SB -> 0;
      case CT -> code.length;
      case PB -> pb;
      case PT -> pb + Primitive.COUNT;
      case ST -> st;
      case HB -> memory.length;
      case HT -> ht;
      case LB -> lb;
      case L1 -> staticLink(lb);
      case L2 -> staticLink(staticLink(lb));
      case L3, L4, L5, L6 -> staticLink(content(TamRegister.numbered(register.number() - 1)));
      case CP -> pc;
    };
  }

  private int staticLink(int frame) {
    return memory[data(frame + STATIC_LINK, 1)];
  }

  private int callDirectly(int address, int linkRegister) {
    if (address >= pb) {
      return callPrimitive(address);
    }
    TamRegister register = TamRegister.numbered(linkRegister);
    if (register == null) {
      throw Faults.invalidInstruction("there is no register " + linkRegister);
    }
    return call(address, content(register));
  }

  private int call(int address, int staticLink) {
    if (address >= pb) {
      return callPrimitive(address);
    }
    int entry = target(address);
    int frame = st;
    moveTop(frame + LINK_WORDS);
    memory[frame + STATIC_LINK] = staticLink;
    memory[frame + DYNAMIC_LINK] = lb;
    memory[frame + RETURN_ADDRESS] = pc + 1;
    lb = frame;
    calls++;
    return entry;
  }

  private int callPrimitive(int address) {
    Primitive primitive = Primitive.numbered(address - pb);
    if (primitive == null) {
      throw Faults.noSuchPrimitive(address - pb);
    }
    primitives.run(primitive);
    return pc + 1;
  }

  private int leave(int resultSize, int argumentsSize) {
    int frame = data(lb, LINK_WORDS);
    int caller = memory[frame + DYNAMIC_LINK];
    int next = target(memory[frame + RETURN_ADDRESS]);
    moveDown(resultSize, frame - argumentsSize);
    lb = caller;
    calls--;
    return next;
  }

  private int target(int address) {
    if (address < 0 || address >= code.length) {
      throw RangeCheck.failure(this).orElse(Faults.invalidCodeAddress(address, code.length));
    }
    return address;
  }

  private void load(int size, int address) {
    int top = st;
    moveTop(top + size);
    move(memory, data(address, size), top, size);
  }

  private void store(int size, int address) {
    moveTop(st - size);
    move(memory, st, data(address, size), size);
  }

  /** Moves the top words to an address, where they become the top of the stack. */
  private void moveDown(int size, int address) {
    int from = st - size;
    if (from < 0 || address < 0) {
      throw Faults.stackUnderflow();
    }
    moveTop(address + size);
    move(memory, from, address, size);
  }

  void push(int word) {
    if (st >= ht) {
      throw Faults.storeFull(this, 1);
    }
    memory[st++] = word;
  }

  int pop() {
    int word = peek(1);
    st--;
    return word;
  }

  /** A word of the stack, counted from the top. The top word is number 1. */
  int peek(int number) {
    if (st < number) {
      throw Faults.stackUnderflow();
    }
    return memory[st - number];
  }

  void replaceTop(int word) {
    memory[st - 1] = word;
  }

  void replaceTwo(int word) {
    st--;
    replaceTop(word);
  }

  void moveTop(int top) {
    if (top < 0 || top > ht) {
      throw top < 0 ? Faults.stackUnderflow() : Faults.storeFull(this, top - ht);
    }
    st = top;
  }

  /** The address, if that many words from it are in the data store. */
  int data(int address, int size) {
    if (address < 0 || address > memory.length - size) {
      throw Faults.invalidDataAddress(address, memory.length);
    }
    return address;
  }

  @Override
  public String name() {
    return "TAM";
  }

  @Override
  public Machine copy(Console console) {
    return new TamMachine(this, console);
  }

  @Override
  public List<Register> registers() {
    return List.of(new Register("ST", st), new Register("LB", lb), new Register("HT", ht));
  }

  @Override
  public int memorySize() {
    return memory.length;
  }

  @Override
  public int word(int address) {
    return memory[address];
  }

  @Override
  public List<Frame> frames() {
    return CallChain.frames(this);
  }

  @Override
  public Flow flow() {
    return isCode(pc) ? CallChain.flow(this) : Flow.OTHER;
  }

  @Override
  public OptionalInt resultAddress(int words) {
    return OptionalInt.of(st - words);
  }

  @Override
  public String instruction(int address) {
    return isCode(address) ? Disassembler.text(code[address]).stripTrailing() : "(no instruction)";
  }

  @Override
  public String explanation(int address) {
    return isCode(address) ? Disassembler.explanation(code[address]) : "this is outside the code";
  }

  private boolean isCode(int address) {
    return address >= 0 && address < code.length;
  }

  @Override
  public Engine accelerated() {
    return new Jit(this, new TamLowering(this));
  }
}
