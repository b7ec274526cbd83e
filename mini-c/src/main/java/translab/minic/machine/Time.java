package translab.minic.machine;

import java.util.function.LongSupplier;

/**
 * The functions of time.h. The clock counts instructions, so that a run can be repeated exactly.
 */
record Time(Memory memory, LongSupplier steps) {
  private static final int STEPS_PER_MICROSECOND = 100;

  Long call(Arguments call) {
    return switch (call.function()) {
      case "clock" -> steps.getAsLong() / STEPS_PER_MICROSECOND;
      case "time" -> time(call.get(0));
      default -> null;
    };
  }

  private long time(long result) {
    long seconds = steps.getAsLong() / STEPS_PER_MICROSECOND / 1_000_000;
    if (result != 0) {
      memory.store(result, 8, seconds);
    }
    return seconds;
  }
}
