package translab.minic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.support.cli.CommandLine;
import translab.support.cli.Driver;
import translab.support.cli.InMemory;
import translab.support.cli.Terminal;

/** A program on the machine, and the files of its working directory. */
class FilesTest {
  private static final String APPEND =
      """
      #include <stdio.h>
      int main(void) {
        FILE *log = fopen(NAME, "a+");
        int lines = 0;
        for (int c; (c = fgetc(log)) != EOF; ) lines += c == '\\n';
        fprintf(log, "after %d\\n", lines);
        return 0;
      }
      """;

  @TempDir Path outer;
  private Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    folder = Files.createDirectory(outer.resolve("work"));
    Files.writeString(folder.resolve("append.c"), APPEND);
    Files.writeString(folder.resolve("log.txt"), "old\n");
  }

  private String run(String option, String file, String input) {
    var output = new ByteArrayOutputStream();
    var terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)), output, output, folder, false);
    CommandLine.run(
        new Driver(new MiniC()), terminal, option, "-DNAME=\"" + file + "\"", "append.c");
    return output.toString(UTF_8);
  }

  @Test
  void whatIsWrittenStaysEvenWithoutFclose() {
    run("--run", "log.txt", "");
    run("--run", "./log.txt", "");
    assertThat(folder.resolve("log.txt")).hasContent("old\nafter 1\nafter 2\n");
  }

  @Test
  void goingBackInTheDebuggerWritesNothingTwice() {
    String shown =
        run(
            "--debug",
            "log.txt",
            "break 7\ncontinue\nrestart\ncontinue\nprint lines\nback\nback\n");
    assertThat(shown).contains("lines = 1");
    assertThat(folder.resolve("log.txt")).hasContent("old\nafter 1\n");
  }

  @Test
  void noPathLeadsOutside() throws IOException {
    Files.createSymbolicLink(folder.resolve("up"), outer);
    for (String path :
        List.of("../new.txt", "up/new.txt", "none/../../new.txt", outer + "/new.txt")) {
      assertThat(run("--run", path, "")).contains("is outside the working directory");
    }
    assertThat(outer.resolve("new.txt")).doesNotExist();
  }

  @Test
  void inMemoryAFailedOpenSaysWhy() {
    String source =
        "#include <stdio.h>\nint main(int n, char **words) { return !fopen(words[1], \"r\"); }";
    InMemory.Result result = InMemory.run(new MiniC(), source, "", "--", "pom.xml");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.messages())
        .contains("'pom.xml' cannot be opened, because files are kept in memory");
  }
}
