package translab.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import translab.lab.format.Sources;
import translab.lab.system.Folders;

/** What format 2 adds, on the toy that needs no build. */
class Format2Test {
  private static final String DESCRIPTION = Toy.LAB + "lab.properties";

  private Toy toy;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder).withSolution();
    toy.edit(DESCRIPTION, "format=1", "format=2");
    toy.write("toy/examples/digits.toy", "12\n");
    toy.write("toy/examples/digits.out", "12\n");
  }

  private void recordWrong(String name, String source) throws IOException {
    toy.run("start", "toy-shout", "--solved", "-o", name);
    toy.write(name + "/" + Toy.SOURCE, source);
    Toy.Run run =
        toy.run("record", "toy-shout", "--from", name, "--wrong", name, "--because", "Why.");
    assertThat(run.status()).as(run.err()).isZero();
  }

  @Test
  void workThatRunsNoValidProgramEarnsNothing() throws IOException {
    toy.write("class/rejects/" + Toy.SOURCE, "echo \"$1:2: error: no\" >&2; exit 1");
    toy.write("class/untouched/" + Toy.SOURCE, Toy.UNSOLVED);
    assertThat(toy.grade("toy-shout"))
        .containsExactly(
            "rejects,0,7,words: expected success, got an error in the program (exit 1),0,0,0,0",
            "untouched,0,7,error: expected an error in the program (exit 1), got success; has no changes,0,0,0,0");
    toy.edit(DESCRIPTION, "format=2", "format=1");
    assertThat(toy.grade("toy-shout").get(0)).startsWith("rejects,1,5,");
  }

  @Test
  void aLabNamesTheExamplesThatItChanges() throws IOException {
    toy.write("toy/examples/small.toy", "a\n");
    toy.write("toy/examples/small.out", "a\n");
    assertThat(toy.run("verify").out()).contains("FAIL  regression: examples/small worked before");
    toy.append(DESCRIPTION, "changes = examples/small\n");
    assertThat(toy.run("verify").out()).startsWith("ok ");
  }

  @Test
  void aWrongSolutionMustLoseMarks() throws IOException {
    recordWrong("digits", Toy.SOLVED.replace("a-z A-Z", "a-z2 A-Z3"));
    assertThat(toy.run("verify").out()).contains("wrong/digits.patch fails regression\n");
    recordWrong("harmless", Toy.SOLVED + "# the end\n");
    assertThat(toy.run("verify").out())
        .startsWith("FAIL  toy-shout: wrong/harmless.patch loses no marks");
    toy.run("export", "handout");
    assertThat(toy.root().resolve("handout/" + Toy.LAB + "wrong")).doesNotExist();
  }

  @Test
  void refreshCarriesTheWrongSolutionsToo() throws IOException {
    recordWrong("silent", Toy.SOLVED.replace("exit 1", "exit 0"));
    toy.edit(Toy.SOURCE, "four", "vier");
    assertThat(toy.run("refresh").out()).isEqualTo("ok    toy-shout: rewritten\n");
    assertThat(toy.read(Toy.LAB + "wrong/silent.patch")).startsWith("Why.\n").contains("vier");
    assertThat(toy.run("verify").out()).contains("wrong/silent.patch fails error\n");
  }

  @Test
  void startNeverTouchesWork() throws IOException {
    assertThat(toy.run("start", "toy-shout").out()).startsWith("Work in work/toy-shout.");
    toy.write("work/toy-shout/" + Toy.SOURCE, "mine");
    assertThat(toy.run("start", "toy-shout").err()).contains("'work/toy-shout' already exists");
    assertThat(toy.read("work/toy-shout/" + Toy.SOURCE)).isEqualTo("mine");
  }

  @Test
  void anEmptiedPhaseIsInNoFileOfItsExport() throws IOException {
    Files.delete(toy.root().resolve(Toy.LAB + "solution.patch"));
    toy.write(Toy.SOURCE, Toy.SOLVED);
    toy.write("toy/src/main/helper.sh", "tr a-z");
    toy.write("toy/target/toy.jar", "tr a-z");
    Folders.copy(toy.root().resolve(Toy.LAB), toy.root().resolve("toy/labs/other"));
    toy.write("toy/labs/other/README.md", "tr a-z");
    toy.write(Toy.LAB + "start/" + Toy.SOURCE, "# Write this.\n");
    toy.append(DESCRIPTION, "remove = toy/src/main/helper.sh\n");
    assertThat(toy.run("verify", "toy-shout").out()).startsWith("ok ");
    assertThat(toy.run("export", "course").err()).startsWith("left out toy-shout");

    toy.run("export", "--lab", "toy-shout", "alone");
    Toy copy = new Toy(toy.root().resolve("alone"));
    assertThat(Sources.read(copy.root()).files().values())
        .noneMatch(f -> f.text().contains("tr a-z"));
    copy.write(Toy.SOURCE, Toy.SOLVED);
    assertThat(copy.run("check", "toy-shout"))
        .isEqualTo(
            new Toy.Run(
                0,
                "ok    error\nok    words\nok    regression\ntoy-shout: 3 of 3 cases passed\n",
                ""));
  }

  @Test
  void aLabMayContinueAnother() throws IOException {
    toy.write("toy/labs/more/lab.properties", toy.read(DESCRIPTION) + "after = toy-shout\n");
    toy.write("toy/labs/more/README.md", "");
    toy.write("toy/labs/more/cases/dot.toy", "a.\n");
    toy.write("toy/labs/more/cases/dot.out", "A!\n");
    toy.run("start", "toy-more", "-o", "w");
    assertThat(toy.read("w/" + Toy.SOURCE)).isEqualTo(Toy.SOLVED);
    toy.edit("w/" + Toy.SOURCE, "a-z A-Z", "a-z. A-Z!");
    toy.run("record", "toy-more", "--from", "w");
    toy.edit(Toy.SOURCE, "four", "vier");
    assertThat(toy.run("refresh", "toy-more").status()).isZero();
    assertThat(toy.run("verify").out()).endsWith("2 of 2 labs verified\n");
  }

  @Test
  void aFixedFileIsNotTakenFromASubmission() throws IOException {
    toy.append(DESCRIPTION, "fixed = " + Toy.SOURCE);
    toy.write("class/ada/" + Toy.SOURCE, Toy.SOLVED);
    assertThat(toy.grade("toy-shout").get(0)).startsWith("ada,0,7,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo 0.1 s, 1,200 steps >&2 | ok    words
          echo steps: 7               | ok    words
          echo 1201 steps >&2         | FAIL  words: expected at most 1200 steps, got 1201
          true                        | FAIL  words: expected at most 1200 steps, got no such number
          echo more; echo 1 steps     | FAIL  words: the output differs on line 3
          """)
  void aCaseMayLimitACount(String script, String verdict) throws IOException {
    toy.write(Toy.LAB + "cases/words.properties", "at-most = 1200 steps\n");
    toy.write(Toy.SOURCE, Toy.SOLVED + script);
    assertThat(toy.run("check", "toy-shout", "words").out()).startsWith(verdict + "\n");
  }
}
