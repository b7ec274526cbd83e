package translab.pascaltvi.machine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import translab.jit.Jit;
import translab.support.machine.Console;
import translab.support.machine.Engine;
import translab.support.machine.Machine;
import translab.support.text.Reals;

/**
 * TVI, the machine that runs quadruples. Memory is one array of untyped cells that holds a stack of
 * frames. Main's comes first, and holds the global variables.
 *
 * <pre>
 * | main | ... | arguments, locals, temporaries | arguments for the next call |
 * 0            FP                               END                           TOP
 * </pre>
 */
final class TviMachine extends Machine {
  /** This keeps the stack of returns to half the size of the largest memory. */
  private static final int MOST_CALLS = ObjectCode.MOST_CELLS / 4;

  final Quadruple[] code;
  final int[] memory;
  int fp;
  int end;
  int top;

  /** Two entries for each active call: where to return to, then the caller's FP. It grows. */
  int[] returns = new int[256];

  int returnTop;

  private final int[] numbers;

  TviMachine(Quadruple[] code, int[] numbers, int cells, Console console) {
    super(console, 0);
    this.code = code;
    this.numbers = numbers;
    this.memory = new int[cells];
  }

  private TviMachine(TviMachine original, Console console) {
    super(original, console);
    code = original.code;
    numbers = original.numbers;
    memory = original.memory.clone();
    fp = original.fp;
    end = original.end;
    top = original.top;
    returns = original.returns.clone();
    returnTop = original.returnTop;
  }

  @Override
  protected void step() {
    if (!isCode(pc)) {
      throw Faults.pastTheEnd();
    }
    Quadruple quadruple = code[pc];
    Operand a = quadruple.a();
    Operand b = quadruple.b();
    Operand c = quadruple.c();
    int next = pc + 1;
    switch (quadruple.opcode()) {
      case ADD -> set(c, value(a) + value(b));
      case SUB -> set(c, value(a) - value(b));
      case MUL -> set(c, value(a) * value(b));
      case DIV -> set(c, quotient(value(a), value(b), quadruple.rule()));
      case FADD -> setReal(c, real(a) + real(b));
      case FSUB -> setReal(c, real(a) - real(b));
      case FMUL -> setReal(c, real(a) * real(b));
      case FDIV -> setReal(c, real(a) / real(b));
      case UMINUS -> set(b, -value(a));
      case FUMINUS -> setReal(b, -real(a));
      case LTOF -> setReal(b, (float) value(a));
      case FTOL -> set(b, truncate(real(a)));
      case MOVE -> set(b, value(a));
      case LOAD -> set(c, memory[checked(address(a) + value(b))]);
      case STOR -> memory[checked(address(c) + value(b))] = value(a);
      case GOTO -> next = target(a);
      case BEQ -> next = value(a) == value(b) ? target(c) : next;
      case BNE -> next = value(a) != value(b) ? target(c) : next;
      case BLT -> next = value(a) < value(b) ? target(c) : next;
      case BLE -> next = value(a) <= value(b) ? target(c) : next;
      case BGT -> next = value(a) > value(b) ? target(c) : next;
      case BGE -> next = value(a) >= value(b) ? target(c) : next;
      case ALLOC -> allocate(a.value());
      case FREE -> top -= a.value();
      case PARAM, PUSH -> push(value(a));
      case CALL -> next = call(a);
      case PROCEND -> next = leave();
      case EXIT -> {
        halt();
        next = pc;
      }
      case INP -> set(a, Input.integer(console));
      case FINP -> setReal(a, Input.real(console));
      case OUTP -> console.print(value(a));
      case FOUTP -> console.print(Reals.SINGLE.print(value(a)));
      case PRINT -> console.print(a.text());
      case NEWL -> console.print("\n");
      case PROCBEGIN, NOP, ASSERT, DUMP -> {}
      default -> throw new IllegalStateException("step has no case for " + quadruple.opcode());
    }
    pc = next;
  }

  /** A jump that a compiler has not backpatched leads past the end. */
  private int target(Operand label) {
    return isCode(label.value()) ? label.value() : code.length;
  }

  private static int quotient(int dividend, int divisor, String rule) {
    if (divisor == 0) {
      throw Faults.divisionByZero(dividend, rule);
    }
    return dividend / divisor;
  }

  /** A cast saturates on the JVM, but wraps in the workbench's JavaScript. */
  private static int truncate(double real) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, real));
  }

  private int value(Operand source) {
    return switch (source.mode()) {
      case GLOBAL, LOCAL, VIA_GLOBAL, VIA_LOCAL -> memory[checked(address(source))];
      case LOCAL_ADDRESS -> fp + source.value();
      default -> source.value();
    };
  }

  private int address(Operand cell) {
    return switch (cell.mode()) {
      case LOCAL -> fp + cell.value();
      case VIA_GLOBAL -> memory[checked(cell.value())];
      case VIA_LOCAL -> memory[checked(fp + cell.value())];
      default -> cell.value();
    };
  }

  /** A cell has no type, so it holds a real as its bits. */
  private float real(Operand source) {
    return Float.intBitsToFloat(value(source));
  }

  private void setReal(Operand cell, float real) {
    set(cell, Float.floatToIntBits(real));
  }

  private void set(Operand cell, int value) {
    memory[checked(address(cell))] = value;
  }

  private int checked(int address) {
    if (address < 0 || address >= memory.length) {
      throw Faults.outsideMemory(address, memory.length);
    }
    return address;
  }

  private void allocate(int cells) {
    if (end > memory.length - cells) {
      throw Faults.noRoom("frame", frames(), (long) end + cells, memory.length);
    }
    end += cells;
    top = end;
  }

  private void push(int value) {
    if (top == memory.length) {
      throw Faults.noRoom("argument", frames(), top + 1L, memory.length);
    }
    memory[checked(top)] = value;
    top++;
  }

  /** A call may use no cells at all, so the calls have a limit of their own: one for each cell. */
  private int call(Operand procedure) {
    if (procedure.value() == Operand.NOWHERE) {
      throw Faults.noSuchProcedure(procedure.text());
    }
    if (returnTop == returns.length) {
      if (returnTop / 2 >= Math.min(memory.length, MOST_CALLS)) {
        throw Faults.tooManyCalls();
      }
      returns = Arrays.copyOf(returns, 2 * returnTop);
    }
    returns[returnTop++] = pc + 1;
    returns[returnTop++] = fp;
    fp = end;
    end = top;
    return procedure.value() + 1;
  }

  private int leave() {
    if (returnTop == 0) {
      throw Faults.noCaller();
    }
    end = fp;
    top = fp;
    fp = returns[--returnTop];
    return returns[--returnTop];
  }

  @Override
  public String name() {
    return "TVI";
  }

  @Override
  public Machine copy(Console console) {
    return new TviMachine(this, console);
  }

  @Override
  public List<Register> registers() {
    return List.of(new Register("FP", fp), new Register("END", end), new Register("TOP", top));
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
    return new Frames(this);
  }

  /** Entering and leaving main changes nothing, since {@link #frames} always ends with it. */
  @Override
  public Flow flow() {
    Opcode opcode = isCode(pc) ? code[pc].opcode() : Opcode.NOP;
    if (opcode == Opcode.CALL && (returnTop > 0 || !callsMain(pc))) {
      return Flow.CALL;
    }
    return opcode == Opcode.PROCEND && frames().size() > 1 ? Flow.RETURN : Flow.OTHER;
  }

  boolean callsMain(int call) {
    return code[call].a().text().equals(ObjectCode.MAIN);
  }

  /** After a call of a function, the next quadruple copies the result from its global cell. */
  @Override
  public OptionalInt resultAddress(int words) {
    boolean copies = isCode(pc) && code[pc].opcode() == Opcode.MOVE;
    return copies ? OptionalInt.of(address(code[pc].a())) : OptionalInt.empty();
  }

  @Override
  public String instruction(int address) {
    return isCode(address) ? code[address].toString() : "(no instruction)";
  }

  @Override
  public String explanation(int address) {
    return isCode(address) ? code[address].inWords() : "there is no instruction here";
  }

  @Override
  public String label(int address) {
    long pastTheEnd = numbers.length == 0 ? 1 : numbers[numbers.length - 1] + 1L;
    return Long.toString(isCode(address) ? numbers[address] : pastTheEnd);
  }

  private boolean isCode(int address) {
    return address >= 0 && address < code.length;
  }

  @Override
  public Engine accelerated() {
    return new Jit(this, new TviLowering(this));
  }
}
