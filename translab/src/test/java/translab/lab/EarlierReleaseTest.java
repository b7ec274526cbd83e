package translab.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import translab.lab.build.Jars;
import translab.lab.format.Checkout;
import translab.lab.format.Sources;
import translab.lab.system.Folders;
import translab.lab.system.Git;

/** What instructors and students still have from earlier releases, taken from git's history. */
class EarlierReleaseTest {
  private static final String RELEASE = "449cc6a";
  private static final String SECOND = "a11f2ae";
  private static final String LAB = "minicalc/labs/operators";
  private static final Checkout OURS = new Checkout(Path.of("..").toAbsolutePath().normalize());

  @Test
  void anOldLabAndAnOldHandoutStillWork(@TempDir Path folder) throws IOException {
    Git history = Git.in(OURS.root()).with("GIT_INDEX_FILE", folder + "/index");
    assumeTrue(history.attempt("cat-file", "-e", RELEASE).succeeded(), "needs the git history");
    Toy toy = new Toy(folder.resolve("today"));
    OURS.copyTo(toy.root(), OURS.sources().within(List.of("shared-support", "minicalc")));
    OURS.copy(OURS.root(), toy.root(), "minicalc/examples", "minicalc/src/test/cases");
    Path old = Files.createDirectories(toy.root().resolve("class/ada"));
    history.run(
        "--work-tree=" + old, "restore", "--source=" + RELEASE, "--", "shared-support", "minicalc");
    Git.isolatedIn(old)
        .run(
            "apply", "--include=minicalc/*", "--include=shared-support/*", LAB + "/solution.patch");
    Folders.copy(old.resolve(LAB), toy.root().resolve(LAB));

    assertThat(toy.run("list").out()).contains("minicalc-operators");
    assertThat(toy.run("show", "minicalc-operators").status()).isZero();
    assertThat(toy.run("check", "minicalc-operators", "shifts", "--seconds=60").out())
        .startsWith("FAIL  shifts: expected success, got an error in the program");
    assertThat(toy.grade("minicalc-operators", "--seconds=60").get(0))
        .matches("ada,(\\d+),\\1,,.*");
  }

  /** A clone of the second release: as it came, with a lab started in it, and packed. */
  @ParameterizedTest
  @ValueSource(
      strings = {"minicalc/labs/operators", "minitree/labs/registers minitree/labs/colouring"})
  void copiesAndPackedFilesOfTheSecondReleaseAreGraded(String labs, @TempDir Path folder)
      throws IOException {
    Git history = Git.in(OURS.root()).with("GIT_INDEX_FILE", folder + "/index");
    assumeTrue(history.attempt("cat-file", "-e", SECOND).succeeded(), "needs the git history");
    Path solved = Files.createDirectories(folder.resolve("class/solved"));
    history.run("--work-tree=" + solved, "restore", "--source=" + SECOND, "--", ":/");
    Folders.copy(solved, folder.resolve("class/unpushed"));
    for (String lab : labs.split(" ", -1)) {
      Git.isolatedIn(solved).run("apply", lab + "/solution.patch");
    }
    Sources packed =
        Sources.read(solved).where(path -> path.matches("[^/]+/(pom.xml|src/main/.*)"));
    Jars.write(folder.resolve("class/packed.zip"), packed.files());

    String name = labs.replaceFirst(".* ", "").replace("/labs/", "-");
    assertThat(Toy.rows(new Toy(OURS.root()).run("grade", name, folder + "/class")))
        .satisfiesExactly(
            row -> assertThat(row).matches("packed,(\\d+),\\1,is from translab 1.0.*"),
            row -> assertThat(row).matches("solved,(\\d+),\\1,is from translab 1.0.*"),
            row -> assertThat(row).startsWith("unpushed,,").contains("leaves out the folder work"));
  }
}
