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
  private Toy toy;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder);
  }

  private void submit(String name, String source) throws IOException {
    toy.write("class/" + name + "/" + Toy.SOURCE, source);
  }

  /** The rows after the headings, without their quotes. */
  private List<String> rows(Toy.Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().replace("\"", "").lines().skip(1).toList();
  }

  @Test
  void eachSubmissionCostsOnlyItsOwnMarks() throws IOException {
    submit("broken", "if");
    submit("flood", "yes");
    submit("good/unpacked/translab", Toy.SOLVED);
    submit("half", Toy.HALF_SOLVED);
    submit("hang", "[ \"$1\" = words.toy ] && sleep 600\n" + Toy.SOLVED);
    toy.write("class/lost/essay.txt", "");
    toy.write("class/late.rar", "");
    Toy.Run run = toy.run("grade", "toy-shout", "class", "--seconds=3", "--reports=feedback");
    assertThat(run.out())
        .startsWith(
            "\"submission\",\"score\",\"possible\",\"note\",\"error\",\"words\",\"hidden/secret\"\r\n");
    assertThat(rows(run))
        .containsExactly(
            "broken,0,5,does not build,0,0,0",
            "flood,0,5,error: printed more than 1 MiB,0,0,0",
            "good,5,5,,1,1,3",
            "half,4,5,error: expected an error in the program (exit 1), got success,0,1,3",
            "hang,4,5,words: still running after 3 seconds,1,0,3",
            "lost,0,5,has no toy/src/main,0,0,0");
    assertThat(run.err()).contains("warning: 'late.rar' is not a folder", "half: 4 of 5\n");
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
        .containsExactly("ada,5,5,,1,1,3", "bob,0,5,has no work.sh,0,0,0");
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
        .isEqualTo(new Toy.Run(2, "", "translab lab grade: error: cannot write 'no/marks.csv'\n"));
    toy.write(Toy.SOURCE, "if");
    assertThat(toy.run("grade", "toy-shout", "class"))
        .isEqualTo(
            new Toy.Run(2, "", "translab lab grade: error: toy does not build here:\nno good\n"));
  }
}
