package translab.lab.variant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import translab.lab.build.Cache;
import translab.lab.check.Build;
import translab.lab.check.Builder;
import translab.lab.check.Exam;
import translab.lab.check.Runner;
import translab.lab.format.Case;
import translab.lab.format.CaseFiles;
import translab.lab.format.Program;
import translab.lab.format.Sources;
import translab.lab.solution.Stages;
import translab.lab.system.Bytes;
import translab.lab.system.Sandbox;
import translab.support.cli.Refusal;

/** The variants of a lab as files: a folder for each case, laid out like {@code cases}. */
public record Variants(Path folder) {
  private static final String OF_AN_AUTOGRADER = "variants";

  /** An autograder has no model solution, so it is given the variants ready made. */
  public static Variants in(Path labFolder) {
    return new Variants(labFolder.resolve(OF_AN_AUTOGRADER));
  }

  /** Makes them with the model solution, unless an earlier command has. */
  public static Exam add(Exam exam, Stages stages, String seed) throws IOException, Refusal {
    Path cache = Cache.of(stages.checkout()).folder();
    Variants kept =
        new Variants(cache.resolve("variants-" + Bytes.of(stages.checksum() + seed).checksum()));
    if (!kept.exist()) {
      Sources solved = stages.solved();
      try (Build model =
          new Builder(stages.checkout(), exam.lab()).buildAndKeep(solved).orRefuse(exam.lab())) {
        Exam ours = Exam.read(stages.checkout(), exam.lab(), Sandbox.NONE, exam.lab().seconds());
        Variants draft =
            new Variants(Files.createTempDirectory(cache, "draft")); // only we can read it
        draft.write(
            ours.withCases(
                new VariantMaker(Runner.of(ours, model.translator(), solved), seed)
                    .vary(ours.cases())));
        if (!draft.folder.toFile().renameTo(kept.folder.toFile())) {
          FileUtils.deleteDirectory(draft.folder.toFile()); // another command was quicker
        }
      }
    }
    return kept.addTo(exam);
  }

  public boolean exist() {
    return Files.isDirectory(folder);
  }

  public void write(Exam exam) throws IOException {
    for (Case example : exam.cases()) {
      for (Program variant : example.variants()) {
        new CaseFiles(exam.lab(), folder.resolve(example.name())).write(variant);
      }
    }
  }

  public Exam addTo(Exam exam) throws IOException, Refusal {
    List<Case> cases = new ArrayList<>();
    for (Case example : exam.cases()) {
      List<Case> stored = new CaseFiles(exam.lab(), folder.resolve(example.name())).cases();
      cases.add(
          example.withVariants(stored.stream().flatMap(each -> each.programs().stream()).toList()));
    }
    return exam.withCases(cases);
  }
}
