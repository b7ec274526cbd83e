package translab.support.debug;

import java.io.OutputStream;
import java.util.Optional;
import java.util.function.IntSupplier;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Fault;
import translab.support.machine.FaultReport;
import translab.support.machine.Folder;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.machine.SourceMap;
import translab.support.source.SourceText;

/**
 * A program under the control of a debugger, on any machine. A move forward may never end, so it is
 * made in parts: {@link #begin} it, then call {@link #proceed} until it stops or the user pauses.
 */
public final class Session {
  public enum Move {
    INSTRUCTION,
    /** To the next source line, into a call if there is one. */
    LINE,
    /** To the next source line of this call. */
    OVER,
    /** Until this call returns. */
    OUT,
    CONTINUE
  }

  public enum Stop {
    ARRIVED,
    BREAKPOINT,
    WATCHPOINT,
    /** The budget was used up first, or the input was cancelled. */
    UNFINISHED,
    HALTED,
    FAULT
  }

  private final SourceMap map;
  private final Recording recording;
  private final Timeline timeline;
  private final LineTable lines;
  private final Breakpoints breakpoints;
  private final Watchpoints watchpoints;
  private ForwardMove move;
  private Diagnostic fault;

  /** Each character of the input is asked for once, however often the run is repeated. */
  public Session(Program program, SourceText source, IntSupplier input, OutputStream output) {
    this(program, source, input, output, Optional.empty());
  }

  /** The same for a program that may use real files. */
  public Session(
      Program program,
      SourceText source,
      IntSupplier input,
      OutputStream output,
      Optional<Folder> folder) {
    this.map = program.sourceMap();
    this.recording = new Recording(input, output, folder);
    this.timeline = new Timeline(program, recording);
    this.lines = new LineTable(map, source);
    this.breakpoints = new Breakpoints(lines, () -> scope(0));
    this.watchpoints = new Watchpoints(map);
    begin(Move.CONTINUE);
  }

  public void begin(Move kind) {
    move = new ForwardMove(kind, lines, machine());
  }

  /** Continues the move, for at most this many instructions. */
  public Stop proceed(int budget) {
    if (fault != null) {
      return Stop.FAULT;
    }
    try {
      Stop stop = move.kind() == Move.CONTINUE && nothingIsSet() ? run(budget) : step(budget);
      return machine().halted() ? Stop.HALTED : stop;
    } catch (Fault failure) {
      fault = FaultReport.of(failure, machine(), map);
      return Stop.FAULT;
    } catch (InputCancelled cancelled) {
      backTo(machine().steps()); // the instruction that was reading is only half done
      return Stop.UNFINISHED;
    }
  }

  private boolean nothingIsSet() {
    return breakpoints.isEmpty() && watchpoints.isEmpty();
  }

  private Stop run(int budget) {
    timeline.run(budget);
    return Stop.UNFINISHED;
  }

  private Stop step(int budget) {
    watchpoints.remember(machine());
    for (int i = 0; i < budget && !machine().halted(); i++) {
      Transition transition = timeline.step();
      boolean arrived = move.endsAfter(transition, machine());
      if (watchpoints.isHitForwards(transition, machine())) {
        return Stop.WATCHPOINT;
      } else if (breakpoints.isHit(transition)) {
        return Stop.BREAKPOINT;
      } else if (arrived) {
        return Stop.ARRIVED;
      }
    }
    return Stop.UNFINISHED;
  }

  /** What the function returned, if a {@link Move#OUT} has just left one. */
  public Optional<Value> result() {
    return move.result(map, machine());
  }

  public void backInstruction() {
    backTo(justBefore());
  }

  /** Goes back to where a {@link Move#LINE} would last have stopped. */
  public void backLine() {
    rewind(justBefore(), lines::isStop);
  }

  /** Goes back to the previous line of this call, or from its first line to the caller. */
  public void backOver() {
    int depth = machine().halted() ? Integer.MAX_VALUE : machine().frames().size();
    backInstruction();
    depth = Math.min(depth, machine().frames().size());
    rewind(machine().steps(), new LineSearch(lines, depth, this::machine));
  }

  /**
   * Goes back to the last breakpoint that was passed, or to the instruction that last changed a
   * watched value, or else to the start. The result for the start is {@link Stop#ARRIVED}.
   */
  public Stop backToBreakpoint() {
    var search = new BreakpointSearch(breakpoints, watchpoints, justBefore(), this::machine);
    rewind(nothingIsSet() ? 0 : machine().steps(), search);
    if (search.found() == Stop.WATCHPOINT) {
      backInstruction();
    }
    return search.found();
  }

  /** Goes back to the last time at which the program had not yet asked for this character. */
  public void backBeforeInput(int index) {
    rewind(machine().steps(), transition -> !recording.hasAskedFor(index));
  }

  /** Goes back to when this many instructions had been completed. */
  public void backTo(long steps) {
    rewind(Math.min(steps, machine().steps()), transition -> true);
  }

  public void restart() {
    backTo(0);
  }

  private void rewind(long latest, Timeline.Search search) {
    timeline.rewind(latest, search);
    fault = null;
    begin(Move.CONTINUE);
  }

  /** An instruction that failed is not counted as a step, but it is the first to be taken back. */
  private long justBefore() {
    return machine().steps() - (fault == null ? 1 : 0);
  }

  public boolean isAtStart() {
    return machine().steps() == 0 && fault == null;
  }

  /** The machine as it is now. Going back replaces it. */
  public Machine machine() {
    return timeline.machine();
  }

  public SourceMap map() {
    return map;
  }

  public Breakpoints breakpoints() {
    return breakpoints;
  }

  public Watchpoints watchpoints() {
    return watchpoints;
  }

  public Recording recording() {
    return recording;
  }

  public CallStack callStack() {
    return new CallStack(machine(), map);
  }

  /** The names that an active call can see. The innermost call is number 0. */
  public Scope scope(int frame) {
    return new Scope(machine(), callStack().visible(frame));
  }

  /** The run-time error at which the program has stopped, if any. */
  public Optional<Diagnostic> fault() {
    return Optional.ofNullable(fault);
  }

  /** How many bytes the program has written up to this point of its run. */
  public long written() {
    return recording.position().written();
  }
}
