package translab.lab;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private Toy toy;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder);
  }

  @Test
  void listsAndShows() {
    assertThat(toy.run("list").out())
        .isEqualTo("lab        hours  task\ntoy-shout      2  Shout\n");
    assertThat(toy.run("show", "toy-shout").out()).startsWith("# Shout\n\nThe cases are in toy/");
    assertThat(toy.run("show", "shout").err())
        .endsWith("error: there is no lab 'shout'; did you mean toy-shout?\n");
  }

  @Test
  void explainsEachFailure() {
    Toy.Run run = toy.run("check", "toy-shout", "error", "words");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .isEqualTo(
            """
            FAIL  error: expected an error in the program (exit 1), got success
              program: error.toy
                  1 | fine
              >   2 | oops
              actual output:
                  1 | fine
                  2 | oops

            FAIL  words: the output differs on line 2
              program: words.toy
                  1 | 1
                  2 | two
              expected output:
                  1 | 1
              >   2 | TWO
              actual output:
                  1 | 1
              >   2 | two

            toy-shout: 0 of 2 cases passed
            to see one failure: translab lab check toy-shout error
            """);
  }

  @Test
  void passesASolution() throws IOException {
    toy.write(Toy.SOURCE, Toy.SOLVED);
    Toy.Run run = toy.run("check", "toy-shout");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .isEqualTo(
            "ok    error\nok    words\nok    hidden/secret\ntoy-shout: 3 of 3 cases passed\n");
  }

  @Test
  void stopsIfTheBuildFails() throws IOException {
    toy.write(Toy.SOURCE, "if");
    Toy.Run run = toy.run("check", "toy-shout");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("no good\ntoy-shout: no case was run\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          error | echo "$1:2: error: mine" >&2; exit 1       | ok    error
          error | echo "$1:1:4: error: early" >&2; exit 1    | FAIL  error: expected the first error on line 2, not 1
          error | echo "$1:2:1: warning: hm" >&2; exit 1     | FAIL  error: expected a message like 'error.toy:2: error: '
          error | printf "$1:1: error: a\\n$1:2:1: note: b" >&2; exit 1 | ok    error
          error | printf "$1:1: error: a\\n$1:3: error: b\\n$1:2: note: c" >&2; exit 1 | FAIL  error: expected the first error on line 2, not 1
          words | printf '1\\r\\nTWO'                        | ok    words
          words | printf '1\\nTWO\\n\\n'                     | FAIL  words: the output differs on line 3
          words | printf '1\\nTWO\\n'; exit 3                | FAIL  words: expected success, got a run-time error (exit 3)
          words | printf '1 \\nTWO\\n'                       | FAIL  words: the output differs on line 1
          words | yes                                        | FAIL  words: printed more than 1 MiB
          words | yes >&2                                    | FAIL  words: printed more than 1 MiB
          """)
  void judgesAStudentsOwnTranslator(String name, String script, String verdict) throws IOException {
    toy.write("mine.sh", script);
    assertThat(toy.run("check", "toy-shout", name, "--with", "sh mine.sh").out())
        .startsWith(verdict + "\n");
  }

  @Test
  void passesOptionsAndInputAsTheyAre() throws IOException {
    toy.write(Toy.LAB + "cases/$(false) x.toy", "");
    toy.write(Toy.LAB + "cases/$(false) x.properties", "options = -a $HOME;\n");
    toy.write(Toy.LAB + "cases/$(false) x.in", "typed\n");
    toy.write(Toy.LAB + "cases/$(false) x.out", "typed\n-a\n$HOME;\n$(false) x.toy\n");
    assertThat(toy.run("check", "toy-shout", "$(false) x", "--with", "cat; printf '%s\\n'").out())
        .startsWith("ok ");
  }

  @Test
  void killsAHangingTranslatorWithItsChildren() throws Exception {
    toy.write("mine.sh", "while :; do :; done & echo $! > child; wait");
    assertThat(toy.run("check", "toy-shout", "words", "--seconds=2", "--with=sh mine.sh").out())
        .startsWith("FAIL  words: still running after 2 seconds\n");
    long child = Long.parseLong(toy.read("child").strip());
    // A process that is dead but not yet reaped has no command.
    assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command())).isEmpty();
  }

  @Test
  void showsLittleOfALongOutputAndNoControlCharacters() throws IOException {
    toy.write("mine.sh", "printf '\\033[2J'; seq 1000");
    assertThat(toy.run("check", "toy-shout", "words", "--with", "sh mine.sh").out())
        .contains("  >   1 | \\x1B[2J1\n", "     30 | 30\n      ... and 970 more lines\n");
  }

  @Test
  void readsFilesAsWindowsSavesThem() throws IOException {
    toy.write(Toy.SOURCE, Toy.SOLVED);
    for (String name :
        new String[] {"lab.properties", "cases/words.out", "cases/error.properties"}) {
      String text =
          toy.read(Toy.LAB + name).replace("\n", " \r\n").replaceAll("(?m)^(1|TWO) ", "$1");
      Files.writeString(toy.root().resolve(Toy.LAB + name), text, UTF_16);
    }
    assertThat(toy.run("check", "toy-shout").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lab.properties         | format = 4  | : format 4 needs a newer translab; this one reads up to 3
          lab.properties         | format = 1  | : 'run' is missing
          cases/words.properties | point = 2   | : unknown key 'point'; did you mean 'points'?
          cases/words.properties | points = -1 | : 'points' takes a whole number from 0 up, not '-1'
          cases/words.properties | line = 2    | : 'line' needs a 'status' other than 0
          cases/words.properties | at-most = 2 | : 'at-most' needs 'format = 2' in lab.properties
          cases/stray.out        | x           | ` has no program stray.toy`
          cases/bare.toy         | x           | ` needs bare.out, or a 'status' other than 0`
          """)
  void refusesADamagedLab(String file, String text, String message) throws IOException {
    toy.write(Toy.LAB + file, text);
    assertThat(toy.run("check", "toy-shout"))
        .isEqualTo(
            new Toy.Run(2, "", "translab lab check: error: " + Toy.LAB + file + message + "\n"));
  }
}
