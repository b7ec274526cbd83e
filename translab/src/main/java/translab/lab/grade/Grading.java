package translab.lab.grade;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import translab.lab.check.Marks;
import translab.lab.handin.Submission;
import translab.lab.system.Parallel;
import translab.support.cli.Refusal;
import translab.support.cli.Terminal;

/** Marks a class, several at a time. Each mark is saved as soon as it is ready. */
public record Grading(Marker marker, SavedMarks saved, Terminal terminal) {
  /** Is given the outcomes, in the order of the submissions. */
  public interface Listener {
    void accept(Outcome outcome) throws IOException, Refusal;
  }

  public List<Outcome> run(List<Submission> submissions, int jobs, Listener listener)
      throws IOException {
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        submissions,
        jobs,
        submission ->
            mark(submission, () -> "[" + done.incrementAndGet() + "/" + submissions.size() + "] "),
        outcome -> tell(listener, outcome));
  }

  private Outcome mark(Submission submission, Supplier<String> count) throws IOException {
    Optional<Path> file = saved.fileFor(submission);
    Optional<Marks> earlier = file.isPresent() ? SavedMarks.read(file.get()) : Optional.empty();
    Outcome outcome =
        earlier.isPresent() ? Outcome.of(submission, earlier.get()) : marker.outcome(submission);
    try {
      if (file.isPresent() && earlier.isEmpty() && outcome.marks().isPresent()) {
        saved.write(file.get(), outcome.marks().get());
      }
    } catch (Refusal e) {
      throw new IOException(e.getMessage(), e);
    }
    synchronized (saved) {
      terminal.printError(
          count.get()
              + outcome.summary()
              + (earlier.isPresent() ? " [from the interrupted run]\n" : "\n"));
    }
    return outcome;
  }

  private static void tell(Listener listener, Outcome outcome) {
    try {
      listener.accept(outcome);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Refusal e) {
      throw new UncheckedIOException(new IOException(e.getMessage(), e));
    }
  }
}
