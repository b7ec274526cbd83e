package translab.minic.machine;

import java.util.function.LongSupplier;
import translab.minic.ir.Type;

/**
 * The functions of time.h. The clock counts instructions, so that a run can be repeated exactly,
 * and sleeping only moves it on. The time zone is UTC.
 */
record Time(Memory memory, LongSupplier steps) {
  private static final int STEPS_PER_MICROSECOND = 100;
  private static final long SECOND = 1_000_000;
  private static final int SIZE_OF_TM = 56;

  Long call(Arguments call) {
    return switch (call.function()) {
      case "clock" -> steps.getAsLong() / STEPS_PER_MICROSECOND;
      case "time" -> time(call);
      case "timespec_get" -> now(call.get(0), 1000) + call.get(1);
      case "clock_gettime" -> now(call.get(1), 1000);
      case "gettimeofday" -> now(call.get(0), 1);
      case "sleep" -> sleep(call.get(0) * SECOND);
      case "usleep" -> sleep(call.get(0));
      case "difftime" -> Type.F64.fromReal((double) (call.get(0) - call.get(1)));
      case "gmtime", "localtime" -> store(dateAt(call.get(0)), memory.own("tm", SIZE_OF_TM));
      case "gmtime_r", "localtime_r" -> store(dateAt(call.get(0)), call.get(1));
      case "mktime" -> normalise(call.get(0));
      case "asctime" -> memory.ownString("asctime", load(call.get(0)).format("%c%n"));
      case "ctime" -> memory.ownString("asctime", dateAt(call.get(0)).format("%c%n"));
      case "strftime" -> format(call);
      default -> null;
    };
  }

  private long microseconds() {
    return steps.getAsLong() / STEPS_PER_MICROSECOND + memory.load(memory.own("slept", 8), 8);
  }

  private long sleep(long microseconds) {
    long slept = memory.own("slept", 8);
    memory.store(slept, 8, memory.load(slept, 8) + microseconds);
    return 0;
  }

  private long time(Arguments call) {
    long seconds = microseconds() / SECOND;
    if (call.get(0) != 0) {
      call.store(0, 8, seconds);
    }
    return seconds;
  }

  /** Stores the seconds, and then the rest in units of which a microsecond has so many. */
  private long now(long struct, int units) {
    memory.store(struct, 8, microseconds() / SECOND);
    memory.store(struct + 8, 8, microseconds() % SECOND * units);
    return 0;
  }

  private Date dateAt(long pointer) {
    return Date.at(memory.load(pointer, 8));
  }

  private Date load(long tm) {
    return new Date(index -> (int) memory.load(tm + 4L * index, 4));
  }

  private long store(Date date, long tm) {
    memory.fill(tm, SIZE_OF_TM, 0);
    for (int index = Date.SECOND; index <= Date.DAY_OF_YEAR; index++) {
      memory.store(tm + 4L * index, 4, date.get(index));
    }
    return tm;
  }

  private long normalise(long tm) {
    long seconds = load(tm).seconds();
    store(Date.at(seconds), tm);
    return seconds;
  }

  private long format(Arguments call) {
    String text = load(call.get(3)).format(call.string(2));
    if (text.length() >= call.get(1)) {
      return 0;
    }
    call.storeBytes(0, 0, text + '\0');
    return text.length();
  }
}
