package translab.support.cli;

/**
 * Computes something on a thread with a very large stack, so that a pass may simply recurse down a
 * sum of 100,000 terms. The stack takes memory only as far as it is used.
 */
abstract class DeepStack<T> implements Runnable {
  private static final long BYTES = 512L << 20;

  private T result;
  private Throwable failure;

  abstract T compute();

  @Override
  public final void run() {
    try {
      result = compute();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  final T get() {
    Thread thread = new Thread(null, this, "translab", BYTES);
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure = e;
    }
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
    return result;
  }
}
