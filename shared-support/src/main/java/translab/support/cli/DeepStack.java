package translab.support.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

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

  static <T> T compute(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    newDaemon(task).start();
    try {
      return task.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
