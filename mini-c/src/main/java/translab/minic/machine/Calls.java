package translab.minic.machine;

import java.util.List;
import translab.minic.ir.Instruction;
import translab.minic.ir.Value;
import translab.support.machine.Fault;

/** Calls and returns. Each method gives the address of the instruction to go on with. */
final class Calls {
  final Library library;

  private final CProgram program;
  private final Frames frames;
  private final Memory memory;

  /** The work of a qsort or bsearch that the next instruction goes on with, or null. */
  private Comparisons unfinished;

  Calls(CProgram program, Frames frames, Library library) {
    this.program = program;
    this.frames = frames;
    this.memory = frames.memory;
    this.library = library;
  }

  Calls(Calls original, Frames frames, Library library) {
    this(original.program, frames, library);
    this.unfinished = original.unfinished;
  }

  void callMain() {
    if (!program.routines.containsKey("main")) {
      throw Faults.noMain();
    }
    enter("main", argumentsOfMain(), program.exitAddress(), null);
  }

  int call(Instruction.Call call, int site) {
    Block callee = function(frames.value(call.callee()));
    Arguments arguments = arguments(call, callee);
    if (callee.kind() == Block.Kind.FUNCTION) {
      return enter(callee.name(), arguments.values(), site, null);
    }
    Comparisons work = unfinished != null ? unfinished : Comparisons.startedBy(arguments);
    for (; work != null && !work.isDone(); work = work.after(compareInLibrary(work), memory)) {
      if (function(work.function()).kind() == Block.Kind.FUNCTION) {
        return enter(function(work.function()).name(), work.pair(), site, work);
      }
    }
    long result = work != null ? work.finish(memory) : library.call(arguments);
    unfinished = null;
    if (call.returned() != null) {
      frames.receive(call.returned(), result);
    }
    return library.stdlib.exitStatus().isPresent() ? program.exitAddress() : site + 1;
  }

  /** Whether {@link #call} would now go into a function of the program. */
  boolean entersProgram(Instruction.Call call) {
    try {
      Block callee = function(frames.value(call.callee()));
      if (callee.kind() == Block.Kind.FUNCTION) {
        return true;
      }
      Comparisons work =
          unfinished != null ? unfinished : Comparisons.startedBy(arguments(call, callee));
      return work != null
          && !work.isDone()
          && function(work.function()).kind() == Block.Kind.FUNCTION;
    } catch (Fault theCallWillFail) {
      return false;
    }
  }

  private Block function(long pointer) {
    Block block = memory.blockOf(pointer);
    if (block == null
        || block.pointer() != pointer
        || (block.kind() != Block.Kind.FUNCTION && block.kind() != Block.Kind.EXTERNAL)) {
      throw Faults.notAFunction(pointer);
    }
    return block;
  }

  private Arguments arguments(Instruction.Call call, Block callee) {
    long[] values = new long[call.arguments().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = frames.value(call.arguments().get(i).operand());
    }
    return new Arguments(callee.name(), values, call.arguments(), memory);
  }

  private int compareInLibrary(Comparisons work) {
    return (int)
        library.call(
            new Arguments(function(work.function()).name(), work.pair(), List.of(), memory));
  }

  private int enter(String name, long[] arguments, int site, Comparisons work) {
    Routine routine = program.routines.get(name);
    List<Value> parameters = routine.function().parameters();
    if (arguments.length < parameters.size()) {
      throw Faults.tooFewArguments(name);
    }
    for (int i = 0; i < parameters.size(); i++) {
      requireReadable(parameters.get(i), arguments[i]);
    }
    frames.current = Activation.begin(routine, frames.current, site, work, memory);
    unfinished = null;
    for (int i = 0; i < parameters.size(); i++) {
      frames.receive(parameters.get(i), arguments[i]);
    }
    return routine.start();
  }

  /** A struct is checked before the frames change, so that a fault is reported in the right one. */
  private void requireReadable(Value value, long pointer) {
    if (value != null && value.isStruct()) {
      memory.checked(pointer, value.layout().size(), false);
    }
  }

  /** After a comparison, the instruction that called qsort or bsearch is executed again. */
  int returnFrom(Instruction.Return exit) {
    Activation ending = frames.current;
    long result = exit.value() == null ? 0 : frames.value(exit.value().operand());
    requireReadable(exit.value(), result);
    unfinished =
        ending.comparisons() == null ? null : ending.comparisons().after((int) result, memory);
    frames.current = ending.caller();
    if (ending.caller() == null) {
      library.stdlib.exit(result);
    } else if (unfinished == null
        && exit.value() != null
        && program.code.at(ending.site()) instanceof Instruction.Call call
        && call.returned() != null) {
      frames.receive(call.returned(), result);
    }
    ending.end(memory);
    return ending.caller() == null || unfinished != null ? ending.site() : ending.site() + 1;
  }

  /** Whether qsort or bsearch is between two calls of its comparison function. */
  boolean isInLibrary() {
    return unfinished != null;
  }

  /** argc is 1, and there is no environment. */
  private long[] argumentsOfMain() {
    Memory memory = frames.memory;
    long argv = memory.allocate(16, Block.Kind.STATIC, "argv");
    long name = memory.allocate(8, Block.Kind.STATIC, "argv[0]");
    memory.storeString(name, "program");
    memory.store(argv, 8, name);
    return new long[] {1, argv, argv + 8};
  }
}
