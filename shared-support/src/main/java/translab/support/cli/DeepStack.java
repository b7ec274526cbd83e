package translab.support.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Threads with a very large stack, so that a pass may simply recurse down a sum of 100,000 terms.
 * The stack takes memory only as far as it is used.
 */
public final class DeepStack {
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  public static Thread newDaemon(Runnable work) {
    Thread thread = new Thread(null, work, "translab", BYTES);
    thread.setDaemon(true);
    return thread;
  }

  static <T> T compute(Supplier<T> work) {
    List<T> result = new ArrayList<>();
    List<Throwable> failure = new ArrayList<>();
    Thread thread = newDaemon(() -> result.add(work.get()));
    thread.setUncaughtExceptionHandler((ended, cause) -> failure.add(cause));
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    if (result.isEmpty()) {
      throw new IllegalStateException(failure.get(0));
    }
    return result.get(0);
  }
}
