package translab.lab.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import translab.lab.format.Case;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Launch;
import translab.lab.system.Parallel;
import translab.lab.system.Scratch;

/**
 * One translator's attempt at an {@link Exam}. Everything is first tried in one {@link Batch}. What
 * does not pass there is run again in a new JVM, so that one case can never make another fail.
 */
public final class Attempt {
  /** A job that takes longer probably never ends, and will have its full time when run again. */
  private static final int PROCESSOR_SECONDS_IN_A_BATCH = 2;

  private final Exam exam;
  private final Translator translator;
  private final Sources answer;
  private final Map<Case, Trial> inBatch = new HashMap<>();
  private final Set<String> unchangedTranscripts = new HashSet<>();

  private Attempt(Exam exam, Translator translator, Sources answer) {
    this.exam = exam;
    this.translator = translator;
    this.answer = answer;
  }

  /** The lab's answer, if it has one, is taken from the sources and put beside each case. */
  public static Attempt begin(Exam exam, Translator translator, Sources sources)
      throws IOException {
    Optional<Bytes> text = exam.lab().answerPath().map(sources::get);
    Sources answer =
        text.map(bytes -> Sources.of(exam.lab().answer().orElseThrow(), bytes))
            .orElse(Sources.NONE);
    Attempt attempt = new Attempt(exam, translator, answer);
    List<Case> cases = new ArrayList<>();
    exam.regression().ifPresent(regression -> cases.addAll(regression.examples()));
    cases.addAll(exam.cases());
    if (translator instanceof Translator.Built) {
      attempt.runBatch(attempt.doubtfulTranscripts(), cases, PROCESSOR_SECONDS_IN_A_BATCH);
    }
    return attempt;
  }

  /** Everything in order, so many at a time. The listener gets each trial when it is ready. */
  public List<Trial> finish(int jobs, Consumer<Trial> listener) throws IOException {
    List<Trial> trials = new ArrayList<>(Parallel.map(exam.cases(), jobs, this::trial, listener));
    if (exam.regression().isPresent()) {
      trials.add(check(exam.regression().get()));
      listener.accept(trials.get(trials.size() - 1));
    }
    return trials;
  }

  /** The first case that loses points, or else nothing. It runs as few as it can. */
  public Optional<Trial> firstLoss() {
    return exam.cases().stream()
        .filter(example -> example.points() > 0)
        .sorted(Comparator.comparing(example -> !inBatch.containsKey(example)))
        .map(this::trial)
        .filter(trial -> !trial.passed())
        .findFirst();
  }

  /** The cases that pass, for sources of our own, where a failure needs no second run. */
  public List<Case> passing() {
    return exam.cases().stream()
        .filter(each -> (inBatch.containsKey(each) ? inBatch.get(each) : runAlone(each)).passed())
        .toList();
  }

  private Trial trial(Case example) {
    Trial quick = inBatch.get(example);
    return quick != null && quick.passed() ? quick : runAlone(example);
  }

  /** Runs a copy of the case, far from the file that holds its expected output. */
  private Trial runAlone(Case example) {
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.folder();
      filesOf(example).writeTo(folder);
      Optional<Path> input = Optional.of(example.input().writeTo(folder.resolve(".input")));
      Launch launch = translator.launch(example, folder, input);
      return new Judge(example, exam.sandbox().run(launch, exam.seconds()).relativeTo(folder))
          .trial();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Sources filesOf(Case example) {
    return answer.with(Sources.of(example.fileName(), example.program()));
  }

  private Trial check(Regression regression) throws IOException {
    Optional<Trial> example =
        regression.examples().stream().map(this::trial).filter(each -> !each.passed()).findFirst();
    if (example.isPresent()) {
      return regression.brokenBy(example.get());
    }
    while (!doubtfulTranscripts().isEmpty()) {
      List<Transcript> rest = doubtfulTranscripts();
      Batch batch = runBatch(rest, List.of(), exam.seconds());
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
    return !unchangedTranscripts.contains(transcript.name());
  }

  /** Those that have not yet been seen to give the right output. */
  private List<Transcript> doubtfulTranscripts() {
    return exam.regression().stream()
        .flatMap(regression -> regression.transcriptsFor(translator).stream())
        .filter(this::isDoubtful)
        .toList();
  }

  private Batch runBatch(List<Transcript> transcripts, List<Case> cases, long processorSeconds)
      throws IOException {
    List<Batch.Job> jobs = new ArrayList<>();
    transcripts.forEach(transcript -> jobs.add(transcript.job()));
    cases.forEach(each -> jobs.add(new Batch.Job(filesOf(each), each.words(), each.input())));
    Batch batch =
        Batch.run(
            (Translator.Built) translator, jobs, exam.sandbox(), exam.seconds(), processorSeconds);
    int job = 0;
    for (Transcript transcript : transcripts) {
      if (batch
          .result(job++)
          .filter(r -> transcript.difference(r.output()).isEmpty())
          .isPresent()) {
        unchangedTranscripts.add(transcript.name());
      }
    }
    for (Case example : cases) {
      batch.result(job++).ifPresent(r -> inBatch.put(example, new Judge(example, r).trial()));
    }
    return batch;
  }
}
