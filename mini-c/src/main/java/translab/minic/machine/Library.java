package translab.minic.machine;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import translab.support.machine.Console;

/**
 * The built-in C library. Each part takes the calls that it knows, and gives null for the others.
 */
final class Library {
  final Stdlib stdlib;
  final Streams streams;
  private final List<Function<Arguments, Long>> parts;

  Library(Memory memory, Console console, Warnings warnings, LongSupplier steps) {
    this(new Stdlib(memory), new Streams(memory, console, warnings), memory, steps);
  }

  Library(Library original, Memory memory, Console console, Warnings warnings, LongSupplier steps) {
    this(
        new Stdlib(original.stdlib, memory),
        new Streams(original.streams, memory, console, warnings),
        memory,
        steps);
  }

  private Library(Stdlib stdlib, Streams streams, Memory memory, LongSupplier steps) {
    this.stdlib = stdlib;
    this.streams = streams;
    this.parts =
        List.of(
            new Stdio(streams, memory)::call,
            new Strings(memory)::call,
            Ctype::call,
            Maths::call,
            stdlib::call,
            new FileOperations(streams, memory)::call,
            new Time(memory, steps)::call,
            Errno::call);
  }

  long call(Arguments call) {
    for (Function<Arguments, Long> part : parts) {
      Long result = part.apply(call);
      if (result != null) {
        return result;
      }
    }
    throw call.memory().origins.program().isInHeaders.test(call.function())
        ? Faults.notOnTheMachine(call.function())
        : Faults.undefined(call.function());
  }
}
