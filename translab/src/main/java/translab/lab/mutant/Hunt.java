package translab.lab.mutant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import translab.lab.build.Cache;
import translab.lab.check.Attempt;
import translab.lab.check.Exam;
import translab.lab.check.Judge;
import translab.lab.check.Runner;
import translab.lab.check.Translator;
import translab.lab.format.Program;
import translab.lab.format.Sources;
import translab.lab.solution.Stages;
import translab.lab.system.Bytes;
import translab.lab.system.Scratch;
import translab.support.cli.Refusal;

/**
 * Runs a lab's cases on mutants. Each verdict is saved with what it rests on, so that after a
 * change to the cases only the survivors are tried again.
 */
final class Hunt {

  private final Exam exam;
  private final Translator.Built model;
  private final Sources solved;
  private final Path folder;
  private final List<Program> programs;
  private final Set<String> checksums;
  private final String ofAllPrograms;
  private final String ofRegression;
  private final String ofModel;

  Hunt(Exam exam, Stages stages, Translator.Built model) throws IOException, Refusal {
    this.exam = exam;
    this.model = model;
    solved = stages.solved();
    folder = Cache.of(stages.checkout()).folder().resolve("mutants-" + exam.lab().name());
    programs =
        exam.cases().stream()
            .filter(each -> each.points() > 0)
            .flatMap(each -> each.programs().stream())
            .toList();
    checksums =
        programs.stream().map(Hunt::checksum).collect(Collectors.toCollection(TreeSet::new));
    ofRegression = "regression " + exam.lab().regression() + exam.lab().format();
    ofAllPrograms = Bytes.of(checksums + ofRegression).checksum();
    ofModel = Bytes.of(model.classPath().get(0)).checksum();
  }

  boolean isCaught(Mutant mutant) throws IOException {
    Path file = folder.resolve(Bytes.of(ofModel + mutant.files().checksum()).checksum());
    String verdict = Files.exists(file) ? Files.readString(file) : "";
    if (!checksums.contains(verdict)
        && !verdict.equals(ofRegression)
        && !verdict.equals(ofAllPrograms)) {
      verdict = verdict(mutant);
      Bytes.of(verdict).writeTo(file);
    }
    return !verdict.equals(ofAllPrograms);
  }

  /** What caught it, or else all that did not. */
  private String verdict(Mutant mutant) throws IOException {
    try (Scratch scratch = new Scratch()) {
      mutant.files().writeTo(scratch.folder());
      var classPath =
          Stream.concat(Stream.of(scratch.folder()), model.classPath().stream()).toList();
      Translator faulty = new Translator.Built(classPath, model.mainClasses(), "");
      Sources sources = solved.with(mutant.files());
      var results = Runner.of(exam, faulty, sources).results(List.of(programs));
      for (Program program : programs) {
        if (!results.containsKey(program)
            || new Judge(program, results.get(program)).failure().isPresent()) {
          return checksum(program);
        }
      }
      boolean passes =
          Attempt.begin(exam.withCases(List.of()), faulty, sources).finish(1, trial -> {}).stream()
              .allMatch(trial -> trial.points() == trial.possible());
      return passes ? ofAllPrograms : ofRegression;
    }
  }

  private static String checksum(Program program) {
    return Bytes.of(
            program.text().checksum()
                + program.input().checksum()
                + program.run()
                + program.options()
                + program.expected())
        .checksum();
  }
}
