package translab.lab.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import translab.lab.format.Program;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Scratch;
import translab.lab.system.Subprocess;

/**
 * Runs programs with one translator. Each runs as a copy, far from the file with its expected
 * output.
 *
 * @param answer the file that the student wrote, if the lab has one; it is put beside each program
 */
public record Runner(Exam exam, Translator translator, Sources answer) {
  /** A job that takes longer probably never ends, and will have its full time when run again. */
  private static final int PROCESSOR_SECONDS_IN_A_BATCH = 2;

  public static Runner of(Exam exam, Translator translator, Sources sources) {
    Optional<Bytes> text = exam.lab().answerPath().map(sources::get);
    return new Runner(
        exam,
        translator,
        text.map(bytes -> Sources.of(exam.lab().answer().orElseThrow(), bytes))
            .orElse(Sources.NONE));
  }

  Subprocess.Result alone(Program program) {
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.folder();
      job(program).files().writeTo(folder);
      Optional<Path> input = Optional.of(program.input().writeTo(folder.resolve(".input")));
      return exam.sandbox()
          .run(translator.launch(program, folder, input), exam.seconds())
          .relativeTo(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * For sources of our own, where a failure needs no second run. A program that does not end has no
   * result, and neither have those after it in its group.
   */
  public Map<Program, Subprocess.Result> results(List<List<Program>> groups) throws IOException {
    Map<Batch.Job, Subprocess.Result> ofJobs = together(groups.stream().map(this::jobs).toList());
    Map<Program, Subprocess.Result> results = new HashMap<>();
    for (Program program : groups.stream().flatMap(List::stream).toList()) {
      results.compute(
          program,
          (key, old) -> translator instanceof Translator.Built ? ofJobs.get(job(key)) : alone(key));
    }
    return results;
  }

  /** Runs the jobs in one JVM. If one ends it, a new JVM goes on with the next group. */
  Map<Batch.Job, Subprocess.Result> together(List<List<Batch.Job>> groups) throws IOException {
    Map<Batch.Job, Subprocess.Result> results = new HashMap<>();
    Deque<List<Batch.Job>> left = new ArrayDeque<>(groups);
    while (translator instanceof Translator.Built && !left.isEmpty()) {
      List<Batch.Job> jobs = left.stream().flatMap(List::stream).toList();
      Batch batch = batch(jobs, PROCESSOR_SECONDS_IN_A_BATCH);
      for (int i = 0; i < jobs.size(); i++) {
        Batch.Job job = jobs.get(i);
        batch.result(i).ifPresent(result -> results.put(job, result));
      }
      for (int ended = batch.results().size(); ended >= 0 && !left.isEmpty(); ) {
        ended -= left.remove().size();
      }
    }
    return results;
  }

  Batch batch(List<Batch.Job> jobs, long processorSeconds) throws IOException {
    return Batch.run(
        (Translator.Built) translator, jobs, exam.sandbox(), exam.seconds(), processorSeconds);
  }

  List<Batch.Job> jobs(List<Program> programs) {
    return programs.stream().map(this::job).toList();
  }

  Batch.Job job(Program program) {
    return new Batch.Job(
        answer.with(Sources.of(program.fileName(), program.text())),
        program.words(),
        program.input());
  }
}
