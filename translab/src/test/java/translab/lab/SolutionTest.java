package translab.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.lab.system.Git;

/** The commands that handle solutions: record, verify, refresh, and export, which must not. */
class SolutionTest {
  private static final String PATCH = Toy.LAB + "solution.patch";

  private Toy toy;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder).withSolution();
  }

  private void assertVerifySays(String verdict) {
    Toy.Run run = toy.run("verify");
    assertThat(run.out()).startsWith(verdict);
    assertThat(run.status()).isEqualTo(verdict.startsWith("ok") ? 0 : 1);
  }

  @Test
  void verifyLeavesTheCheckoutAloneAndTheCopyReadyForTheNextLab() throws IOException {
    assertThat(toy.run("verify", "toy-shout", "toy-shout"))
        .isEqualTo(new Toy.Run(0, "ok    toy-shout\nok    toy-shout\n2 of 2 labs verified\n", ""));
    assertThat(toy.read(Toy.SOURCE)).isEqualTo(Toy.UNSOLVED);
    assertThat(toy.read(PATCH)).contains("+++ b/toy/src/main/new.txt");
  }

  @Test
  void onlyACaseWithoutPointsMayPassBeforeTheSolution() throws IOException {
    toy.write(Toy.LAB + "cases/digits.toy", "12\n");
    toy.write(Toy.LAB + "cases/digits.out", "12\n");
    assertVerifySays("FAIL  toy-shout: these earn points without the solution: digits\n");
    toy.write(Toy.LAB + "cases/digits.properties", "points = 0\n");
    assertVerifySays("ok");
  }

  @Test
  void theSolutionMustPassTheHiddenCasesToo() throws IOException {
    toy.write(Toy.LAB + "hidden/secret.out", "something else\n");
    assertVerifySays("FAIL  toy-shout: the solution fails\n      FAIL  hidden/secret: the output");
  }

  @Test
  void refreshMergesAChangeBesideTheSolution() throws IOException {
    assertThat(toy.run("refresh").out()).isEqualTo("ok    toy-shout\n");
    toy.write(Toy.SOURCE, Toy.UNSOLVED.replace("three", "drei"));
    assertVerifySays("FAIL  toy-shout: solution.patch no longer applies");
    assertThat(toy.run("refresh").out()).isEqualTo("ok    toy-shout: rewritten\n");
    assertVerifySays("ok");
  }

  @Test
  void refreshFollowsAMovedFile() throws IOException {
    Files.move(toy.root().resolve(Toy.SOURCE), toy.root().resolve("toy/src/main/moved.sh"));
    toy.write("bin/toy", toy.read("bin/toy").replace("toy.sh", "moved.sh"));
    toy.commit();
    assertThat(toy.run("refresh").status()).isZero();
    assertVerifySays("ok");
  }

  @Test
  void refreshKeepsAPatchThatConflicts() throws IOException {
    String before = toy.read(PATCH);
    toy.write(Toy.SOURCE, Toy.UNSOLVED.replace("cat", "cat --"));
    Toy.Run run = toy.run("refresh");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("does not merge\n  conflicts in:\n      " + Toy.SOURCE + "\n");
    assertThat(toy.read(PATCH)).isEqualTo(before);
  }

  @Test
  void refreshLeavesAPatchThatStillApplies() throws IOException {
    String before = toy.read(PATCH);
    FileUtils.deleteDirectory(toy.root().resolve(".git").toFile());
    toy.write(Toy.SOURCE, "# zero\n" + Toy.UNSOLVED);
    assertThat(toy.run("refresh").out()).isEqualTo("ok    toy-shout\n");
    assertThat(toy.read(PATCH)).isEqualTo(before);
    assertVerifySays("ok");
  }

  @Test
  void neitherRecordNorRefreshEverEmptiesAPatch() throws IOException {
    String before = toy.read(PATCH);
    assertThat(toy.run("record", "toy-shout").err()).contains("write the solution first");
    Git.isolatedIn(toy.root()).run("apply", PATCH);
    assertThat(toy.run("refresh").out()).endsWith("the sources already hold the solution\n");
    assertThat(toy.read(PATCH)).isEqualTo(before);
  }

  @Test
  void theCopyForStudentsHoldsNoSecrets() throws IOException {
    toy.write("marks.csv", "");
    toy.write(Toy.LAB + "solution.patch.orig", "");
    toy.write("toy/target/toy.jar", "");
    assertThat(toy.run("export", "handout").status()).isZero();
    Toy copy = new Toy(toy.root().resolve("handout"));
    assertThat(filesIn(copy.root()))
        .containsExactlyInAnyOrder(
            "pom.xml",
            ".mvn/maven.config",
            "translab.properties",
            "bin/launch.sh",
            "bin/toy",
            "toy/pom.xml",
            Toy.SOURCE,
            Toy.LAB + "lab.properties",
            Toy.LAB + "README.md",
            Toy.LAB + "cases/error.toy",
            Toy.LAB + "cases/error.properties",
            Toy.LAB + "cases/words.toy",
            Toy.LAB + "cases/words.out");
    copy.write(Toy.SOURCE, Toy.SOLVED);
    assertThat(copy.run("check", "toy-shout").out()).endsWith("2 of 2 cases passed\n");
    assertThat(toy.run("export", "handout").err()).contains("'handout' already exists");
  }

  @Test
  void exportRefusesSourcesThatHoldASolution() throws IOException {
    Git.isolatedIn(toy.root()).run("apply", PATCH);
    assertThat(toy.run("export", "handout").err()).contains("hold the solution of toy-shout");
    assertThat(toy.root().resolve("handout")).doesNotExist();
  }

  @Test
  void theAutograderHasItsScriptsAndTheHiddenCasesButNoSolution() throws IOException {
    toy.run("export", "--gradescope", "toy-shout", "grader.zip");
    var settings = Map.of("enablePosixFileAttributes", true);
    try (FileSystem zip = FileSystems.newFileSystem(toy.root().resolve("grader.zip"), settings)) {
      assertThat(filesIn(zip.getPath("/")))
          .contains("setup.sh", "run_autograder", "translab/" + Toy.LAB + "hidden/secret.out")
          .doesNotContain("translab/" + PATCH);
      assertThat(Files.readString(zip.getPath("run_autograder"))).contains("grade 'toy-shout' ");
      assertThat(Files.getPosixFilePermissions(zip.getPath("run_autograder")).toString())
          .contains("OWNER_EXECUTE");
    }
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(f -> folder.relativize(f).toString()).toList();
    }
  }
}
