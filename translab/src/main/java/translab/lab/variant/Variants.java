package translab.lab.variant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import translab.lab.check.Exam;
import translab.lab.format.Case;
import translab.lab.format.CaseFiles;
import translab.lab.format.Program;
import translab.support.cli.Refusal;

/** The variants of a lab as files: a folder for each case, laid out like {@code cases}. */
public record Variants(Path folder) {
  private static final String OF_AN_AUTOGRADER = "variants";

  /** An autograder has no model solution, so it is given the variants ready made. */
  public static Variants in(Path labFolder) {
    return new Variants(labFolder.resolve(OF_AN_AUTOGRADER));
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
