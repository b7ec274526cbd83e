package translab.lab.system;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Does the same to many things, several at a time. */
public final class Parallel {
  public static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  public interface Task<T, R> {
    R apply(T item) throws IOException;
  }

  private Parallel() {}

  /** The results are in the order of the items. */
  public static <T, R> List<R> map(List<T> items, int jobs, Task<T, R> task) throws IOException {
    return map(items, jobs, task, result -> {});
  }

  /** The listener gets each result as soon as it and all those before it are ready. */
  public static <T, R> List<R> map(List<T> items, int jobs, Task<T, R> task, Consumer<R> listener)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<Future<R>> futures = items.stream().map(i -> pool.submit(() -> task.apply(i))).toList();
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
        listener.accept(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
