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

  private final Decoded[] decoded;
  private final int[] numbers;

  TviMachine(Quadruple[] code, int[] numbers, int cells, Console console) {
    super(console, 0);
    this.code = code;
    this.decoded = Decoded.all(code);
    this.numbers = numbers;
    this.memory = new int[cells];
  }

  private TviMachine(TviMachine original, Console console) {
    super(original, console);
    code = original.code;
    decoded = original.decoded;
    numbers = original.numbers;
    memory = original.memory.clone();
    fp = original.fp;
    end = original.end;
    top = original.top;
    returns = original.returns.clone();
    returnTop = original.returnTop;
  }

  @Override
  protected void interpret() {
    for (Decoded next = fetch(pc); executed < limit; executed++, pc = next.address) {
      Decoded q = next;
      next = q.next;
      switch (q.kind) {
        case Decoded.MOVE -> set(q.b, value(q.a));
        case Decoded.ARITHMETIC -> set(q.c, Arithmetic.compute(q, value(q.a), value(q.b)));
        case Decoded.BRANCH -> next = holds(q) ? fetch(q.c.value()) : next;
        case Decoded.GOTO -> next = fetch(q.a.value());
        case Decoded.LOAD -> set(q.c, memory[checked(address(q.a) + value(q.b))]);
        case Decoded.STOR -> memory[checked(address(q.c) + value(q.b))] = value(q.a);
        case Decoded.PUSH -> push(value(q.a));
        case Decoded.END -> throw Faults.pastTheEnd();
        default -> next = fetch(executeOther(q.opcode, q.a, q.b));
      }
    }
  }

  /** A jump that a compiler has not backpatched leads to the end. */
  private Decoded fetch(int address) {
    return decoded[address >= 0 && address < decoded.length ? address : code.length];
  }

  private boolean holds(Decoded branch) {
    return Arithmetic.holds(branch.opcode, value(branch.a), value(branch.b));
  }

  /** Gives the address of the quadruple to execute next. */
  private int executeOther(Opcode opcode, Operand a, Operand b) {
    int next = pc + 1;
    switch (opcode) {
      case UMINUS, FUMINUS, LTOF, FTOL -> set(b, Arithmetic.convert(opcode, value(a)));
      case ALLOC -> allocate(a.value());
      case FREE -> top -= a.value();
      case CALL -> next = call(a);
      case PROCEND -> next = leave();
      case EXIT -> {
        halt();
        next = pc;
      }
      case INP -> set(a, Input.integer(console));
      case FINP -> set(a, Float.floatToIntBits(Input.real(console)));
      case OUTP -> console.print(value(a));
      case FOUTP -> console.print(Reals.SINGLE.print(value(a)));
      case PRINT -> console.print(a.text());
      case NEWL -> console.print("\n");
      case PROCBEGIN, NOP, ASSERT, DUMP -> {}
      default -> throw new IllegalStateException(opcode + " has no case");
    }
    return next;
  }

  private int value(Operand source) {
    return source.isCell ? memory[checked(address(source))] : source.plusFrame(fp);
  }

  private int address(Operand cell) {
    return cell.isIndirect ? memory[checked(cell.plusFrame(fp))] : cell.plusFrame(fp);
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
