package translab.lab.solution;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import translab.lab.check.Attempt;
import translab.lab.check.Build;
import translab.lab.check.Builder;
import translab.lab.check.Exam;
import translab.lab.check.Judge;
import translab.lab.check.Runner;
import translab.lab.check.Trial;
import translab.lab.format.Case;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.system.Folders;
import translab.lab.variant.VariantMaker;
import translab.support.cli.Refusal;

/**
 * Shows that a lab gives no marks for nothing, all for right solutions, and fewer for wrong ones.
 */
public record Proof(Stages stages, Builder builder, Exam exam, String seed) {
  /** What is wrong with the lab, if anything. Lines about the other solutions go into the log. */
  public Optional<String> fault(StringBuilder log) throws IOException {
    try {
      refuseIfIncomplete();
      Sources start = stages.start();
      Sources solved = stages.solved();
      try (Build ours = builder.buildAndKeep(stages.ours()).orRefuse(exam.lab());
          Build before = builder.build(start, ours);
          Build after =
              builder.build(solved, stages.lab().start().replacesSources() ? ours : before)) {
        requireNoPoints(before, start);
        requireAllPoints("the solution", exam, after, solved);
        requireRightSolutionsToPass(after, solved, log);
        requireWrongSolutionsToLose(after, solved, log);
      }
      return Optional.empty();
    } catch (Refusal fault) {
      return Optional.of(fault.getMessage().stripTrailing() + "\n");
    }
  }

  private void refuseIfIncomplete() throws Refusal {
    if (!Files.exists(exam.lab().folder().resolve(Lab.HANDOUT))) {
      throw new Refusal("it has no " + Lab.HANDOUT);
    }
    if (stages.isSolvedAlready()) {
      throw new Refusal("the sources already hold the solution");
    }
    if (payingCases().isEmpty()) {
      throw new Refusal("no case is worth any points");
    }
    if (exam.lab().format() > 1 && payingCases().stream().noneMatch(Case::hasValidProgram)) {
      throw new Refusal("no valid program is worth any points, so rejecting all would be enough");
    }
  }

  private List<Case> payingCases() {
    return exam.cases().stream().filter(example -> example.points() > 0).toList();
  }

  /** A lab about a grammar may start from one that JavaCC refuses. */
  private void requireNoPoints(Build start, Sources sources) throws IOException, Refusal {
    if (start.succeeded()) {
      var results =
          Runner.of(exam, start.translator(), sources)
              .results(payingCases().stream().map(Case::programs).toList());
      List<Case> free =
          payingCases().stream()
              .filter(
                  each ->
                      each.programs().stream()
                          .allMatch(
                              program ->
                                  results.containsKey(program)
                                      && new Judge(program, results.get(program))
                                          .failure()
                                          .isEmpty()))
              .toList();
      if (!free.isEmpty()) {
        String names = free.stream().map(Case::name).collect(joining(", "));
        throw new Refusal("these earn points without the solution: " + names);
      }
    } else if (exam.lab().grammars().isEmpty()) {
      throw new Refusal("the sources that it starts from do not build\n" + start.messages());
    }
  }

  private static void requireAllPoints(String name, Exam paper, Build solution, Sources sources)
      throws IOException, Refusal {
    if (!solution.succeeded()) {
      throw new Refusal(name + " " + solution.problem() + "\n" + solution.messages());
    }
    if (paper.lab().format() > 1 && !solution.messages().isEmpty()) {
      throw new Refusal("JavaCC warns about " + name + "\n" + solution.messages());
    }
    String failures =
        Attempt.begin(paper, solution.translator(), sources).finish(1, trial -> {}).stream()
            .filter(trial -> !trial.passed())
            .map(Trial::report)
            .collect(joining());
    if (!failures.isEmpty()) {
      throw new Refusal(name + " fails\n" + failures.indent(6));
    }
  }

  /**
   * They must pass the variants too, which shows that those ask nothing that the handout does not.
   */
  private void requireRightSolutionsToPass(Build solution, Sources solved, StringBuilder log)
      throws IOException, Refusal {
    List<Path> files = exam.lab().otherSolutions(Lab.RIGHT);
    Exam paper = exam;
    if (exam.lab().hasVariants() && !files.isEmpty()) {
      paper =
          exam.withCases(
              new VariantMaker(Runner.of(exam, solution.translator(), solved), seed)
                  .vary(exam.cases()));
    }
    for (Path file : files) {
      String name = "right/" + Folders.name(file);
      Sources sources = new Patch(file).applyTo(solved);
      try (Build right = builder.build(sources, solution)) {
        requireAllPoints(name, paper, right, sources);
        log.append("        " + name + " passes\n");
      }
    }
  }

  private void requireWrongSolutionsToLose(Build solution, Sources solved, StringBuilder log)
      throws IOException, Refusal {
    for (Path file : exam.lab().otherSolutions(Lab.WRONG)) {
      String name = "wrong/" + Folders.name(file);
      Patch patch = new Patch(file);
      if (patch.description().isEmpty()) {
        throw new Refusal(name + " must start with a line that says what is wrong");
      }
      Sources sources = patch.applyTo(solved);
      try (Build wrong = builder.build(sources, solution)) {
        if (wrong.problem().equals(Build.FAILED)) {
          throw new Refusal(name + " does not build\n" + wrong.messages());
        }
        String loss =
            firstLoss(wrong, sources)
                .orElseThrow(() -> new Refusal(name + " loses no marks; add a case that it fails"));
        log.append("        " + name + " " + loss + "\n");
      }
    }
  }

  private Optional<String> firstLoss(Build wrong, Sources sources) throws IOException {
    if (!wrong.succeeded()) {
      return Optional.of(wrong.problem());
    }
    Optional<Trial> loss =
        Attempt.begin(exam.withoutRegression(), wrong.translator(), sources).firstLoss();
    if (loss.isEmpty()) {
      Exam rest = exam.only(name -> exam.cases().stream().noneMatch(c -> c.name().equals(name)));
      loss =
          Attempt.begin(rest, wrong.translator(), sources).finish(1, trial -> {}).stream()
              .filter(trial -> trial.points() < trial.possible())
              .findFirst();
    }
    return loss.map(trial -> "fails " + trial.name());
  }
}
