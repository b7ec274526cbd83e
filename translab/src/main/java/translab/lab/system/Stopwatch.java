package translab.lab.system;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import translab.support.text.Text;

/**
 * Limits a command by its processor time, which does not grow when the machine is busy. A much
 * longer limit on the clock stops a command that only waits.
 */
public final class Stopwatch {
  static final long MILLISECONDS_BETWEEN_LOOKS = 100;
  private static final long LOOKS_PER_SECOND = 1000 / MILLISECONDS_BETWEEN_LOOKS;

  private final long seconds;
  private final long clockSeconds;

  /** By process id. A process that has ended keeps the time that it was last seen with. */
  private final Map<Long, Long> milliseconds = new HashMap<>();

  /** The clock is counted in looks, so it stands still while we ourselves cannot run. */
  private long looks;

  private long usedAtHalfTime;

  Stopwatch(long seconds, long clockSeconds) {
    this.seconds = seconds;
    this.clockSeconds = clockSeconds;
  }

  public static long clockSecondsFor(long seconds) {
    return 20 + 6 * seconds;
  }

  /** Gives the reason, if the command must be stopped. */
  Optional<String> look(ProcessHandle process) throws Inconclusive {
    Stream.concat(Stream.of(process), process.descendants())
        .forEach(
            each ->
                each.info()
                    .totalCpuDuration()
                    .ifPresent(time -> milliseconds.put(each.pid(), time.toMillis())));
    long used = milliseconds.values().stream().mapToLong(Long::longValue).sum();
    if (used >= 1000 * seconds) {
      return Optional.of("still running after " + Text.count(seconds, "second"));
    }
    if (++looks == clockSeconds * LOOKS_PER_SECOND / 2) {
      usedAtHalfTime = used;
    }
    if (looks < clockSeconds * LOOKS_PER_SECOND) {
      return Optional.empty();
    }
    if (used - usedAtHalfTime > 5 * clockSeconds) { // an idle JVM uses less than this 1%
      throw new Inconclusive(
          "it got too little of the processor to finish in " + clockSeconds + " seconds");
    }
    return Optional.of("still waiting after " + Text.count(clockSeconds, "second"));
  }
}
