package translab.lab.mutant;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import translab.lab.check.Build;
import translab.lab.check.Builder;
import translab.lab.check.Exam;
import translab.lab.check.Translator;
import translab.lab.solution.Stages;
import translab.lab.system.Parallel;
import translab.support.cli.Refusal;
import translab.support.text.Text;

/**
 * How many mutants a lab's cases catch.
 *
 * @param excused the survivors that the lab lists as changing nothing, or nothing that the handout
 *     fixes
 * @param details the other survivors, and the lines of the list that no survivor needs
 */
public record Strength(int caught, int excused, int survived, String details) {
  public static final Strength NONE = new Strength(0, 0, 0, "");
  public static final int LEAST_PERCENT = 95;

  /** Tries at most {@code sample} mutants, which the seed chooses. */
  public static Strength of(
      Stages stages, Builder builder, Exam exam, long sample, String seed, int jobs)
      throws IOException, Refusal {
    Excuses excuses = Excuses.of(exam.lab());
    try (Build model = builder.buildAndKeep(stages.solved()).orRefuse(exam.lab())) {
      List<Mutant> all = Mutants.of(stages, builder, model);
      if (all.isEmpty() || !(model.translator() instanceof Translator.Built built)) {
        throw new Refusal("the solution adds no Java in which to make faults");
      }
      List<Mutant> shuffled = new ArrayList<>(all);
      Collections.shuffle(shuffled, new Random(seed.hashCode()));
      List<Mutant> chosen =
          all.stream()
              .filter(shuffled.subList(0, (int) Math.min(sample, all.size()))::contains)
              .toList();
      List<Boolean> caught = Parallel.map(chosen, jobs, new Hunt(exam, stages, built)::isCaught);
      List<Mutant> survivors =
          IntStream.range(0, chosen.size())
              .filter(i -> !caught.get(i))
              .mapToObj(chosen::get)
              .toList();
      List<Mutant> unexcused = survivors.stream().filter(each -> !excuses.cover(each)).toList();
      List<Mutant> needing = chosen.size() == all.size() ? survivors : all;
      String needless =
          excuses.all().stream()
              .filter(excuse -> needing.stream().noneMatch(excuse::fits))
              .map(excuse -> Excuses.FILE + ": no survivor fits: " + excuse.line() + "\n")
              .collect(joining());
      return new Strength(
          chosen.size() - survivors.size(),
          survivors.size() - unexcused.size(),
          unexcused.size(),
          unexcused.stream().map(Mutant::describe).collect(joining()) + needless);
    }
  }

  public Strength plus(Strength other) {
    return new Strength(
        caught + other.caught, excused + other.excused, survived + other.survived, "");
  }

  public boolean isEnough() {
    return 100L * caught >= (long) LEAST_PERCENT * (caught + survived);
  }

  public String summary() {
    int counted = caught + survived;
    return "%d of %s caught (%d%%), and %d more listed in %s"
        .formatted(
            caught,
            Text.count(counted, "mutant"),
            counted == 0 ? 100 : 100 * caught / counted,
            excused,
            Excuses.FILE);
  }
}
