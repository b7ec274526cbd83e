package translab.lab.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import translab.lab.format.Case;
import translab.lab.format.Program;
import translab.lab.format.Sources;
import translab.lab.system.Parallel;
import translab.lab.system.Subprocess;

/**
 * One translator's attempt at an {@link Exam}. Everything is first tried in one {@link Batch}. What
 * does not pass there is run again in a new JVM, so that one case can never make another fail.
 */
public final class Attempt {
  private final Exam exam;
  private final Runner runner;
  private final Map<Batch.Job, Subprocess.Result> inBatch = new HashMap<>();

  private Attempt(Runner runner) {
    this.exam = runner.exam();
    this.runner = runner;
  }

  public static Attempt begin(Exam exam, Translator translator, Sources sources)
      throws IOException {
    Runner runner = Runner.of(exam, translator, sources);
    Attempt attempt = new Attempt(runner);
    List<List<Batch.Job>> groups = new ArrayList<>();
    if (exam.regression().isPresent()) {
      groups.add(attempt.doubtfulTranscripts().stream().map(Transcript::job).toList());
      groups.add(
          runner.jobs(
              exam.regression().get().examples().stream()
                  .flatMap(each -> each.all().stream())
                  .toList()));
    }
    exam.cases().forEach(example -> groups.add(runner.jobs(example.all())));
    attempt.inBatch.putAll(runner.together(groups));
    return attempt;
  }

  /** Everything in order, so many at a time. The listener gets each trial when it is ready. */
  public List<Trial> finish(int jobs, Consumer<Trial> listener) throws IOException {
    List<Trial> trials = new ArrayList<>(Parallel.map(exam.cases(), jobs, this::trial, listener));
    if (exam.regression().isPresent()) {
      trials.add(check(exam.regression().get()));
    }
    exam.ll1().ifPresent(rule -> trials.add(rule.trial(runner.translator())));
    trials.subList(exam.cases().size(), trials.size()).forEach(listener);
    return trials;
  }

  /** The first case that loses points, or else nothing. It runs as few as it can. */
  public Optional<Trial> firstLoss() {
    return exam.cases().stream()
        .filter(example -> example.points() > 0)
        .sorted(
            Comparator.comparing(
                example -> !inBatch.keySet().containsAll(runner.jobs(example.all()))))
        .map(this::trial)
        .filter(trial -> !trial.passed())
        .findFirst();
  }

  private Trial trial(Case example) {
    for (Program program : example.all()) {
      Subprocess.Result quick = inBatch.get(runner.job(program));
      if (quick == null || new Judge(program, quick).failure().isPresent()) {
        Judge judge = new Judge(program, runner.alone(program));
        if (judge.failure().isPresent()) {
          return Trial.failed(example, judge);
        }
      }
    }
    return Trial.passed(example.name(), example.points());
  }

  private Trial check(Regression regression) throws IOException {
    Optional<Trial> example =
        regression.examples().stream().map(this::trial).filter(each -> !each.passed()).findFirst();
    if (example.isPresent()) {
      return regression.brokenBy(example.get());
    }
    while (!doubtfulTranscripts().isEmpty()) {
      List<Transcript> rest = doubtfulTranscripts();
      Batch batch = runner.batch(rest.stream().map(Transcript::job).toList(), exam.seconds());
      for (int i = 0; i < rest.size(); i++) {
        Batch.Job job = rest.get(i).job();
        batch.result(i).ifPresent(result -> inBatch.put(job, result));
      }
      Transcript first = rest.get(0); // the only one that had a new JVM
      if (isDoubtful(first)) {
        Optional<String> difference = batch.result(0).flatMap(r -> first.difference(r.output()));
        List<Transcript> others =
            rest.stream().limit(batch.results().size()).skip(1).filter(this::isDoubtful).toList();
        return regression.brokenBy(
            first, difference.orElse("  " + batch.whyEnded() + "\n"), others);
      }
    }
    return Trial.passed(Regression.NAME, regression.points());
  }

  private boolean isDoubtful(Transcript transcript) {
    Subprocess.Result result = inBatch.get(transcript.job());
    return result == null || transcript.difference(result.output()).isPresent();
  }

  /** Those that have not yet been seen to give the right output. */
  private List<Transcript> doubtfulTranscripts() {
    return exam.regression().stream()
        .flatMap(regression -> regression.transcriptsFor(runner.translator()).stream())
        .filter(this::isDoubtful)
        .toList();
  }
}
