package translab.support.machine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import translab.support.text.Text;

/**
 * A stepping interpreter for object code. A machine defines what one instruction does and how its
 * state looks; running, tracing, faults and debugging are built on that, once.
 */
public abstract class Machine implements Engine {
  /** How an instruction changes the number of active calls. */
  public enum Flow {
    CALL,
    RETURN,
    OTHER
  }

  public record Register(String name, int value) {}

  /**
   * An active call.
   *
   * @param pc the instruction it is at: in a caller, the call itself
   * @param base the address that its variables' offsets count from
   * @param staticLink the base of the frame of the enclosing block, or {@link #NO_LINK}
   * @param dynamicLink the base of the caller's frame, or {@link #NO_LINK}
   */
  public record Frame(int pc, int base, int staticLink, int dynamicLink) {
    public static final int NO_LINK = -1;
  }

  /** A run is cut into parts that an int can count, because a long is slow in a browser. */
  public static final int LONGEST_PART = 1_000_000;

  protected final Console console;

  /** The address of the instruction that is being executed, or else of the next one. */
  protected int pc;

  /** The instructions that are completed: those of earlier parts, and those of this one. */
  private long earlierSteps;

  private int executed;
  private boolean halted;

  protected Machine(Console console, int pc) {
    this.console = console;
    this.pc = pc;
  }

  /** For {@link #copy}. */
  protected Machine(Machine original, Console console) {
    this(console, original.pc);
    this.halted = original.halted;
    this.earlierSteps = original.steps();
  }

  /**
   * Fetches and executes one instruction, and sets {@code pc} to the address of the next. An
   * instruction that throws a {@link Fault} leaves {@code pc} as it is.
   */
  protected abstract void step();

  @Override
  public final void run(long budget) {
    for (long left = budget; left > 0 && !halted; left -= LONGEST_PART) {
      runPart((int) Math.min(left, LONGEST_PART));
    }
  }

  /** The fetch-execute cycle, for at most {@link #LONGEST_PART} instructions. */
  public final void runPart(int budget) {
    if (executed >= LONGEST_PART) {
      earlierSteps += executed;
      executed = 0;
    }
    for (int left = budget; left > 0 && !halted; left--) {
      step();
      executed++;
    }
  }

  /** Makes the current instruction the last one. */
  protected final void halt() {
    halted = true;
  }

  /** Copies words within a memory. Most values have one word, for which arraycopy is slow. */
  protected static void move(int[] memory, int from, int to, int words) {
    if (words == 1) {
      memory[to] = memory[from];
    } else {
      System.arraycopy(memory, from, memory, to, words);
    }
  }

  /** An engine with the same effect as {@link #run}, but faster over a long run. */
  public Engine accelerated() {
    return this;
  }

  /** Records that another engine has executed some instructions and arrived at {@code pc}. */
  public final void advance(long steps, int pc) {
    this.earlierSteps += steps;
    this.pc = pc;
  }

  public final int pc() {
    return pc;
  }

  public final boolean halted() {
    return halted;
  }

  /** How many instructions have been completed. */
  public final long steps() {
    return earlierSteps + executed;
  }

  /** How many times the program has printed something. */
  public final long writes() {
    return console.writes();
  }

  /** The status that the program chose when it halted, from 0 to 255. */
  public int exitStatus() {
    return 0;
  }

  /** What its users call it, as in "3 MVM instructions executed". */
  public abstract String name();

  /** An independent machine in the same state, for stepping back. */
  public abstract Machine copy(Console console);

  public abstract List<Register> registers();

  /** One more than the highest data address. */
  public abstract int memorySize();

  /** About how much of Java's memory a {@link #copy} takes. */
  public long bytesInUse() {
    return 4L * memorySize();
  }

  /** The word at a data address. A real is given as its bits. */
  public abstract int word(int address);

  /** How many addresses a word takes. */
  public int wordSize() {
    return 1;
  }

  /**
   * The active calls, innermost first, ending with the main program. Bad links cut it short. The
   * list may be a view of memory, so copy it to keep it beyond the next step.
   */
  public abstract List<Frame> frames();

  /** What the next instruction will do. */
  public Flow flow() {
    return Flow.OTHER;
  }

  /** Just after a function has returned: the address of its result, which has so many words. */
  public OptionalInt resultAddress(int words) {
    return OptionalInt.empty();
  }

  /** The instruction at a code address, as it is written. Any address gives some text. */
  public abstract String instruction(int address);

  /** One line that tells a student what the instruction at a code address does. */
  public abstract String explanation(int address);

  /** A code address as this machine's listings write it. */
  public String label(int address) {
    return String.valueOf(address);
  }

  /** What to print when the run is over, halted or not, if the options asked for something. */
  public Optional<String> postscript() {
    return Optional.empty();
  }

  /** What a trace prints before the next instruction is executed. */
  public String trace() {
    StringBuilder line = new StringBuilder(Text.right(label(pc), 6));
    line.append(":  ").append(Text.left(instruction(pc), 28));
    for (Register register : registers()) {
      line.append(' ').append(register.name()).append('=').append(register.value());
    }
    return line.append('\n').toString();
  }
}
