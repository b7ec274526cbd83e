package translab.minic.machine;

import java.util.function.LongSupplier;
import translab.support.machine.Console;

/**
 * The built-in C library. Each part takes the calls that it knows, and gives null for the others.
 */
final class Library {
  final Stdlib stdlib;
  private final Stdio stdio;
  private final Strings strings;
  private final Time time;

  Library(Memory memory, Console console, LongSupplier steps) {
    this.stdlib = new Stdlib(memory);
    this.stdio = new Stdio(new Streams(memory, console), memory);
    this.strings = new Strings(memory, 0);
    this.time = new Time(memory, steps);
  }

  Library(Library original, Memory memory, Console console, LongSupplier steps) {
    this.stdlib = new Stdlib(original.stdlib, memory);
    this.stdio = new Stdio(new Streams(original.stdio.streams(), memory, console), memory);
    this.strings = new Strings(memory, original.strings.restOfTokens);
    this.time = new Time(memory, steps);
  }

  long call(Arguments call) {
    Long result = stdio.call(call);
    result = result != null ? result : strings.call(call);
    result = result != null ? result : Maths.call(call);
    result = result != null ? result : stdlib.call(call);
    result = result != null ? result : time.call(call);
    if (result == null) {
      throw Faults.undefined(call.function());
    }
    return result;
  }
}
