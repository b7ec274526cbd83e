package translab.minic.machine;

import java.util.ArrayList;
import java.util.List;
import translab.minic.ir.Builtin;
import translab.minic.ir.Instruction;
import translab.minic.ir.Value;
import translab.support.machine.Fault;

/** Calls and returns. Each method gives the address of the instruction to go on with. */
final class Calls {
  final Library library;
  private final CProgram program;
  private final Frames frames;
  private final Memory memory;
  private final Passing passing;

  /** The work of a qsort or bsearch that the next instruction goes on with, or null. */
  private Comparisons unfinished;

  Calls(CProgram program, Frames frames, Library library) {
    this.program = program;
    this.frames = frames;
    this.memory = frames.memory;
    this.passing = new Passing(frames);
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
    Block callee = function(frames.needed(call.callee(), "this call goes through"));
    if (callee.kind() == Block.Kind.FUNCTION) {
      return enter(callee.name(), passing.take(call.arguments()), site, null);
    }
    memory.site = site;
    Arguments arguments = Arguments.of(callee.name(), call, frames);
    if (callee.name().endsWith("longjmp")) {
      return new Builtins(frames).longJump(arguments, program.code);
    }
    Comparisons work = unfinished != null ? unfinished : Comparisons.startedBy(arguments);
    for (; work != null && !work.isDone(); work = work.after(compareInLibrary(work), memory)) {
      if (function(work.function()).kind() == Block.Kind.FUNCTION) {
        return enter(function(work.function()).name(), Passing.of(work.pair()), site, work);
      }
    }
    Builtin builtin = Builtin.named(callee.name());
    long result =
        builtin != null
            ? new Builtins(frames).call(builtin, arguments, call)
            : work != null ? work.finish(memory) : library.call(arguments);
    unfinished = null;
    if (call.returned() != null) {
      frames.receive(call.returned(), result);
    }
    return library.stdlib.hasJustExited() ? finish() : site + 1;
  }

  /** Calls the next function that atexit was given, or else ends the run. */
  private int finish() {
    long handler = library.stdlib.nextHandler();
    if (handler == 0 || function(handler).kind() != Block.Kind.FUNCTION) {
      return program.exitAddress();
    }
    frames.resume(null);
    return enter(function(handler).name(), List.of(), program.exitAddress(), null);
  }

  /** Whether {@link #call} would now go into a function of the program. */
  boolean entersProgram(Instruction.Call call) {
    try {
      Block callee = function(frames.value(call.callee()));
      if (callee.kind() == Block.Kind.FUNCTION) {
        return true;
      }
      Comparisons work =
          unfinished != null
              ? unfinished
              : Comparisons.startedBy(Arguments.of(callee.name(), call, frames));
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

  private int compareInLibrary(Comparisons work) {
    return (int)
        library.call(
            new Arguments(function(work.function()).name(), work.pair(), List.of(), frames));
  }

  private int enter(String name, List<Passing.Passed> arguments, int site, Comparisons work) {
    Routine routine = program.routines.get(name);
    List<Value> parameters = routine.function().parameters();
    if (arguments.size() < parameters.size()) {
      throw Faults.tooFewArguments(name);
    }
    frames.push(routine, site, work);
    unfinished = null;
    for (int i = 0; i < parameters.size(); i++) {
      passing.put(arguments.get(i), parameters.get(i));
    }
    if (routine.isVariadic()) {
      passing.putOnStack(arguments.subList(parameters.size(), arguments.size()));
    }
    return routine.start();
  }

  /** After a comparison, the instruction that called qsort or bsearch is executed again. */
  int returnFrom(Instruction.Return exit, int address) {
    Activation ending = frames.current();
    Passing.Passed result = exit.value() == null ? null : passing.take(exit.value());
    if (ending.caller() == null && library.stdlib.exitStatus().isEmpty()) {
      library.stdlib.exit(
          result == null ? 0 : frames.needed(exit.value().operand(), "the exit status is"));
    } else if (ending.comparisons() != null) {
      memory.site = ending.site();
      unfinished = ending.comparisons().after(order(exit, address), memory);
    }
    frames.resume(ending.caller());
    if (ending.caller() != null
        && unfinished == null
        && program.code.at(ending.site()) instanceof Instruction.Call call
        && call.returned() != null) {
      if (result == null) {
        passing.putNothing(call.returned(), Origins.of(address));
      } else {
        passing.put(result, call.returned());
      }
    }
    frames.discard(ending);
    return ending.caller() == null
        ? finish()
        : unfinished != null ? ending.site() : ending.site() + 1;
  }

  private int order(Instruction.Return exit, int address) {
    String use = "the order of two elements depends on";
    if (exit.value() == null) {
      throw memory.origins.fault(use, Origins.of(address));
    }
    return (int) frames.needed(exit.value().operand(), use);
  }

  /** Whether qsort or bsearch is between two calls of its comparison function. */
  boolean isInLibrary() {
    return unfinished != null;
  }

  /** There is no environment. */
  private List<Passing.Passed> argumentsOfMain() {
    List<String> words = new ArrayList<>(List.of("program"));
    words.addAll(program.arguments);
    long argv = memory.allocate(8L * words.size() + 8, Block.Kind.STATIC, "argv");
    for (int i = 0; i < words.size(); i++) {
      String bytes = Streams.encoded(words.get(i));
      long word = memory.allocate(bytes.length() + 1L, Block.Kind.STATIC, "argv[" + i + "]");
      memory.storeString(word, bytes);
      memory.store(argv + 8L * i, 8, word);
    }
    return Passing.of(words.size(), argv, argv + 8L * words.size());
  }
}
