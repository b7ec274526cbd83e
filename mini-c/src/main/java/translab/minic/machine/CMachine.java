package translab.minic.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import translab.minic.ir.Instruction;
import translab.minic.ir.Printer;
import translab.support.machine.Console;
import translab.support.machine.Fault;
import translab.support.machine.Heap;
import translab.support.machine.Machine;

/** The machine as the driver and the debugger see it. {@link Interpreter} does the work. */
final class CMachine extends Machine implements Heap {
  private final CProgram program;
  private final Frames frames;
  private final Calls calls;
  private final Warnings warnings;
  private final Interpreter interpreter;

  /** Why the program cannot start, or null. The first step reports it. */
  private Fault obstacle;

  CMachine(CProgram program, Console console) {
    super(console, program.startAddress());
    this.program = program;
    this.frames = new Frames(program);
    this.warnings = new Warnings(console);
    this.calls =
        new Calls(program, frames, new Library(frames.memory, console, warnings, this::steps));
    this.interpreter = new Interpreter(program.code, frames, calls, warnings);
    try {
      frames.globals.load(program.unit);
      calls.callMain();
    } catch (Fault fault) {
      obstacle = fault;
    }
  }

  private CMachine(CMachine original, Console console) {
    super(original, console);
    this.program = original.program;
    this.frames = new Frames(original.frames);
    this.warnings = new Warnings(original.warnings, console);
    this.calls =
        new Calls(
            original.calls,
            frames,
            new Library(original.calls.library, frames.memory, console, warnings, this::steps));
    this.interpreter = new Interpreter(program.code, frames, calls, warnings);
    this.obstacle = original.obstacle;
  }

  @Override
  protected void step() {
    if (obstacle != null) {
      throw obstacle;
    }
    pc = interpreter.execute(pc);
    if (pc == program.exitAddress()) {
      halt();
    }
  }

  @Override
  public int exitStatus() {
    return calls.library.stdlib.exitStatus().orElse(0);
  }

  @Override
  public String name() {
    return "three-address";
  }

  @Override
  public Machine copy(Console console) {
    return new CMachine(this, console);
  }

  /** The virtual registers lie in the frame. */
  @Override
  public List<Register> registers() {
    return List.of(new Register("frame", frames.current() == null ? 0 : frames.current().base()));
  }

  @Override
  public int memorySize() {
    return frames.memory.ram.size();
  }

  @Override
  public long bytesInUse() {
    return frames.memory.bytesInUse() + calls.library.streams.files.bytesInUse();
  }

  /** Every byte has an address, so here a word is one byte. */
  @Override
  public int word(int address) {
    return address >= 0 && address < memorySize()
        ? (int) frames.memory.ram.read(address, 1) & 0xFF
        : 0;
  }

  @Override
  public List<Heap.Block> allocated() {
    return frames.memory.allocated().stream().map(it -> it.view()).toList();
  }

  @Override
  public Optional<Heap.Block> targetOf(int address) {
    long pointer = frames.memory.ram.read(address, 8);
    return Optional.ofNullable(frames.memory.blockOf(pointer)).map(it -> it.view());
  }

  @Override
  public boolean isSet(int address, int bit) {
    return address >= 0
        && address < memorySize()
        && (frames.memory.ram.readUnset(address, 1) >> bit & 1) == 0;
  }

  @Override
  public Optional<Heap.Block> misused() {
    return Optional.ofNullable(frames.memory.misused).map(it -> it.view());
  }

  @Override
  public List<Frame> frames() {
    List<Frame> all = new ArrayList<>();
    int at = pc;
    for (Activation call = halted() ? null : frames.current(); call != null; call = call.caller()) {
      all.add(
          new Frame(
              at,
              call.base(),
              Frame.NO_LINK,
              call.caller() == null ? Frame.NO_LINK : call.caller().base()));
      at = call.site();
    }
    all.add(new Frame(program.exitAddress(), 0, Frame.NO_LINK, Frame.NO_LINK));
    return all;
  }

  @Override
  public Flow flow() {
    if (halted() || frames.current() == null) {
      return Flow.OTHER;
    }
    Instruction next = program.code.at(pc);
    return next instanceof Instruction.Return
        ? Flow.RETURN
        : next instanceof Instruction.Call call && calls.entersProgram(call)
            ? Flow.CALL
            : Flow.OTHER;
  }

  /** The result is in the place that the call named for it. */
  @Override
  public OptionalInt resultAddress(int words) {
    if (calls.isInLibrary()
        || !(program.code.at(pc - 1) instanceof Instruction.Call call)
        || call.returned() == null) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(frames.addressOf(call.returned()));
  }

  @Override
  public String instruction(int address) {
    return isInstruction(address) ? Printer.print(program.code.at(address)) : "exit";
  }

  @Override
  public String explanation(int address) {
    return isInstruction(address) ? Explanations.of(program.code.at(address)) : "end the program";
  }

  private boolean isInstruction(int address) {
    return address >= 0 && address < program.exitAddress();
  }
}
