package translab.lab.solution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import translab.lab.format.Case;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Origin;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.support.cli.Refusal;

/**
 * Copies of the checkout for students. Each names what to take, not what to leave, so that marks
 * and submissions that lie in the checkout stay there.
 */
public record Handout(Checkout checkout) {
  /** A student who runs the tests should not be stopped by a long line or an unused variable. */
  private static final String WITHOUT_LINT =
      "-Dspotless.check.skip=true\n-Dmaven.compiler.failOnWarning=false\n";

  /** The given sources, with the given labs. */
  public void writeCourse(Path copy, List<Lab> labs, Sources sources) throws IOException {
    checkout.copyTo(copy, sources);
    copyDocsAndTests(copy);
    Origin.text(Optional.empty()).writeTo(copy.resolve(Origin.FILE));
    for (Lab lab : labs) {
      checkout.copy(lab.folder(), copy, Lab.DESCRIPTION, Lab.HANDOUT, Case.VISIBLE);
      checkout.copy(lab.folder(), copy, lab.answer().stream().toArray(String[]::new));
    }
  }

  /** The given sources, with one lab that now starts from them. */
  public void writeLab(Path copy, Lab lab, Sources sources) throws IOException {
    checkout.copyTo(copy, sources);
    copyDocsAndTests(copy);
    Origin.text(Optional.of(lab)).writeTo(copy.resolve(Origin.FILE));
    checkout.copy(lab.folder(), copy, Lab.HANDOUT, Case.VISIBLE);
    Path description = copy.resolve(checkout.relative(lab.folder())).resolve(Lab.DESCRIPTION);
    Bytes.of(lab.descriptionOnceStarted()).writeTo(description);
  }

  private void copyDocsAndTests(Path copy) throws IOException {
    Bytes.of(WITHOUT_LINT).writeTo(copy.resolve(".mvn/maven.config"));
    checkout.copy(
        checkout.root(),
        copy,
        "README.md",
        "LICENSE",
        "CHANGELOG.md",
        "docs",
        ".gitignore",
        ".gitattributes",
        ".vscode");
    for (Path module : checkout.modules()) {
      checkout.copy(module, copy, "README.md", "examples", "src/test");
    }
  }

  /** Sources that still hold a model solution must not be handed out. */
  public void refuseIfSolved(List<Lab> labs) throws IOException, Refusal {
    Sources sources = checkout.sources();
    for (Lab lab : labs) {
      if (new Stages(checkout, lab, sources.with(checkout.answer(lab))).isSolvedAlready()) {
        throw new Refusal(
            "the sources hold the solution of %s; take it out with: git apply -R %s"
                .formatted(lab.name(), checkout.relative(lab.solution())));
      }
    }
  }
}
