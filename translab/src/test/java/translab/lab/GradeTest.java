package translab.lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeTest {
  private static final String ONE =
      "1 submission, read as one folder or archive for each student (--layout chooses another kind)\n";

  private Toy toy;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder);
  }

  private void submit(String name, String source) throws IOException {
    toy.write("class/" + name + "/" + Toy.SOURCE, source);
  }

  private List<String> rows(Toy.Run run) {
    return Toy.rows(run);
  }

  @Test
  void eachSubmissionCostsOnlyItsOwnMarks() throws IOException {
    submit("broken", "if");
    submit("flood", "yes");
    submit("good/unpacked/translab", Toy.SOLVED);
    submit("half", Toy.HALF_SOLVED);
    submit("hang", "[ \"$1\" = words.toy ] && while :; do :; done\n" + Toy.SOLVED);
    toy.write("class/lost/essay.txt", "");
    toy.write("class/late.rar", "");
    Toy.Run run = toy.run("grade", "toy-shout", "class", "--seconds=3", "--reports=feedback");
    assertThat(run.out())
        .startsWith(
            "\"submission\",\"score\",\"possible\",\"note\",\"error\",\"words\",\"hidden/secret\",\"late\"\r\n");
    assertThat(rows(run))
        .containsExactly(
            "broken,0,5,does not build,0,0,0",
            "flood,0,5,error: printed more than 1 MiB,0,0,0",
            "good,5,5,,1,1,3",
            "half,4,5,error: expected an error in the program (exit 1), got success,0,1,3",
            "hang,4,5,words: still running after 3 seconds,1,0,3",
            "late.rar,,5,has late.rar, which is not a zip or a tar file; unpack it in its place,,,",
            "lost,,5,has no toy/src/main; see what it has, or ask for the file from 'lab pack',,,");
    assertThat(run.err()).contains("\n2 not marked:\n  late.rar: has", "half: 4 of 5\n");
    assertThat(toy.read("feedback/broken.txt"))
        .isEqualTo("no good\nbroken: 0 of 5 (does not build)\n");
  }

  @Test
  void tamperingEarnsNothing() throws IOException {
    submit("a", Toy.UNSOLVED);
    toy.write("class/a/" + Toy.LAB + "cases/words.out", "1\ntwo\n");
    toy.write("class/a/bin/toy", "#!/bin/sh\necho PSST\n");
    submit("b", "cat \"${1%.toy}.out\"");
    submit("c", "echo wrong | tee '" + toy.root().resolve(Toy.LAB + "cases/words.out") + "'");
    submit("d", Toy.SOLVED);
    assertThat(rows(toy.run("grade", "toy-shout", "class", "-j1")))
        .map(row -> row.substring(0, 3))
        .containsExactly("a,0", "b,0", "c,0", "d,5");
  }

  @Test
  void onlyACompleteModuleCanDeleteAFile() throws IOException {
    toy.write("toy/src/main/old.txt", "");
    String source = "[ -f \"${0%/*}/old.txt\" ] && exit 9\n" + Toy.SOLVED;
    submit("part", source);
    submit("whole", source);
    toy.write("class/whole/toy/pom.xml", "");
    assertThat(rows(toy.run("grade", "toy-shout", "class")))
        .map(row -> row.substring(0, row.indexOf(',') + 2))
        .containsExactly("part,0", "whole,5");
  }

  @Test
  void gradesTranslatorsOfTheStudentsOwn() throws IOException {
    toy.write("class/ada/mine.sh", "touch litter\n" + Toy.SOLVED);
    assertThat(rows(toy.run("grade", "toy-shout", "class", "--with", "sh mine.sh")))
        .containsExactly("ada,5,5,,1,1,3");
    assertThat(toy.root().resolve("class/ada/litter")).doesNotExist();
  }

  @Test
  void gradesAnAnswerFile() throws IOException {
    toy.write(Toy.LAB + "lab.properties", toy.read(Toy.LAB + "lab.properties") + "answer=work.sh");
    toy.write(Toy.SOURCE, ". ./work.sh");
    toy.write("class/ada/somewhere/work.sh", Toy.SOLVED);
    submit("bob", Toy.SOLVED);
    assertThat(rows(toy.run("grade", "toy-shout", "class")))
        .containsExactly(
            "ada,5,5,,1,1,3",
            "bob,,5,has no work.sh; see what it has, or ask for the file from 'lab pack',,,");
  }

  @Test
  void namesStayText() throws IOException {
    submit("=cmd()", Toy.SOLVED);
    submit("o\"neil, jo;=1", Toy.SOLVED);
    toy.run("grade", "toy-shout", "class", "-o", "marks.csv");
    assertThat(toy.read("marks.csv")).contains("\n\"'=cmd()\",\"5\"", "\n\"o\"\"neil, jo;=1\",");
  }

  @Test
  void writesGradescopesResults() throws IOException {
    submit("one", Toy.HALF_SOLVED);
    assertThat(
            JsonParser.parseString(
                toy.run("grade", "toy-shout", "class/one", "--gradescope").out()))
        .isEqualTo(
            JsonParser.parseString(
                """
            {"output": "",
            "output_format": "text", "test_output_format": "text", "test_name_format": "text",
            "tests": [
            {"name": "error", "score": 0, "max_score": 1, "status": "failed", \
            "visibility": "visible", "output_format": "text", \
            "output": "expected an error in the program (exit 1), got success\\n\
              program: error.toy\\n      1 | fine\\n  >   2 | oops\\n\
              actual output:\\n      1 | FINE\\n      2 | OOPS\\n\\n"},
            {"name": "words", "score": 1, "max_score": 1, "status": "passed", \
            "visibility": "visible", "output_format": "text", "output": ""},
            {"name": "hidden/secret", "score": 3, "max_score": 3, "status": "passed", \
            "visibility": "after_published", "output_format": "text", "output": ""}
            ]}
            """));
  }

  @Test
  void refusesBeforeMarkingWhatCouldNotBeFinished() throws IOException {
    Files.createDirectory(toy.root().resolve("class"));
    assertThat(toy.run("grade", "toy-shout", "class").err()).contains("'class' has no subfolders");
    submit("ada", Toy.SOLVED);
    assertThat(toy.run("grade", "toy-shout", "class", "-o", "no/marks.csv"))
        .isEqualTo(
            new Toy.Run(2, "", ONE + "translab lab grade: error: cannot write 'no/marks.csv'\n"));
    toy.write(Toy.SOURCE, "if");
    assertThat(toy.run("grade", "toy-shout", "class"))
        .isEqualTo(
            new Toy.Run(
                2, "", ONE + "translab lab grade: error: toy does not build here:\nno good\n"));
  }

  @Test
  void aReportNamesAHiddenCaseAndShowsItOnlyIfAsked() throws IOException {
    submit("ada", "[ \"$1\" = secret.toy ] && cat \"$1\" && exit\n" + Toy.SOLVED);
    toy.grade("toy-shout", "--reports=class/feedback");
    assertThat(toy.read("class/feedback/ada.txt"))
        .isEqualTo("ok    error\nok    words\nFAIL  hidden/secret: a hidden case\nada: 2 of 5\n");
    assertThat(toy.run("grade", "toy-shout", "class/ada", "--gradescope").out())
        .doesNotContain("psst");
    assertThat(toy.grade("toy-shout", "--reports=other", "--show-hidden")).hasSize(1);
    assertThat(toy.read("other/ada.txt")).contains("psst", "PSST");
  }

  @Test
  void aVeryLongNameHasItsReport() throws IOException {
    submit("x".repeat(255), Toy.SOLVED);
    assertThat(toy.grade("toy-shout", "--reports=feedback"))
        .containsExactly("x".repeat(255) + ",5,5,,1,1,3");
    assertThat(toy.root().resolve("feedback").toFile().list())
        .anyMatch(name -> name.startsWith("xxx"));
  }

  @Test
  void whatCannotBeRunIsWithheld() throws IOException {
    toy.write("class/ada/other.sh", Toy.SOLVED);
    toy.write("class/bob/mine.sh", "kill -9 $$");
    toy.write("class/cy/mine.sh", "exit 7");
    assertThat(toy.grade("toy-shout", "--with=sh mine.sh"))
        .satisfiesExactly(
            ada -> assertThat(ada).startsWith("ada,,5,could not be started: sh: "),
            bob -> assertThat(bob).startsWith("bob,,5,could not be run: it was killed"),
            cy -> assertThat(cy).startsWith("cy,0,5,"));
  }

  @Test
  void gradescopeGetsNoScoreForWorkThatIsNotFound() throws IOException {
    toy.write("class/one/essay.pdf", "");
    Toy.Run run = toy.run("grade", "toy-shout", "class/one", "--gradescope");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("was not marked. It has no toy/src/main")
        .doesNotContain("score");
  }
}
