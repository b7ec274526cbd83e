package translab.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import translab.distribution.Commands;
import translab.distribution.Distribution;

/** The generated files of the zip. {@code .ci/try-zip} tries the zip itself. */
class DistributionTest {
  @TempDir static Path generated;

  @BeforeAll
  static void generate() throws IOException {
    Distribution.main(new String[] {Page.ROOT.toString(), generated.toString()});
  }

  @Test
  void everyLauncherHasItsCommandRegistered() {
    List<String> files = new ArrayList<>(Commands.programs());
    files.addAll(List.of("launch.sh", "build.sh"));
    assertThat(Page.ROOT.resolve("bin").toFile().list())
        .as("bin, against translab.distribution.Commands")
        .containsExactlyInAnyOrderElementsOf(files);
  }

  /** Otherwise its class archive lacks most classes, and every start is slow. */
  @Test
  void theTypicalRunOfEveryLauncherNamesFilesThatExist() throws IOException {
    for (String command : Commands.programs()) {
      String launcher = Files.readString(Page.ROOT.resolve("bin/" + command));
      String module = Page.firstGroups("\nlaunch '([\\w-]+)", launcher).findFirst().orElseThrow();
      Page.firstGroups("[ ']((?:examples|src)/[^ ']+)", launcher)
          .forEach(file -> assertThat(Page.ROOT.resolve(module).resolve(file)).exists());
    }
  }

  @Test
  void launchersHaveTheOptionsOfTheCheckout() throws IOException {
    String launcher = Files.readString(Page.ROOT.resolve("bin/launch.sh"));
    String options = Page.firstGroups("\njvm=\"(.*?)\"", launcher).findFirst().orElseThrow();
    assertThat(Files.readString(generated.resolve("bin/tam.cmd")))
        .contains(options + " -jar \"%~dp0..\\lib\\tam.jar\" %*\r\n");
  }

  @Test
  void aManPageHasTheOptionsOfItsCommand() throws IOException {
    assertThat(Files.readString(generated.resolve("share/man/man1/triangle.1")))
        .contains(
            """
            .TP
            \\fB\\-o\\fR, \\fB\\-\\-output\\fR \\fIFILE\\fR
            write the result here; \\- is standard output
            """);
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "bin/triangle --ma, --max-steps",
    "triangle a, a b.tri|attic",
    "tam a, a.tam|attic",
    "triangle -o a, a b.tri|a.tam|attic",
    "triangle --output = a, a b.tri|a.tam|attic",
    "triangle --max-steps a, ''",
    "translab w, workbench",
    "translab lab re, record|refresh",
    "translab lab grade --rep, --reports",
    "translab lab grade lab a, attic",
    "translab lab show a, ''",
    "translab nonsense -, ''"
  })
  void bashCompletes(String line, String offers, @TempDir Path folder)
      throws IOException, InterruptedException {
    Files.createFile(folder.resolve("a b.tri"));
    Files.createFile(folder.resolve("a.tam"));
    Files.createDirectory(folder.resolve("attic"));
    String script =
        """
        source "$1"
        COMP_WORDS=($2)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _translab "${COMP_WORDS[0]}" "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
        printf '%s\\n' "${COMPREPLY[@]}"
        """;
    String completion = generated.resolve("share/bash/translab.bash").toString();
    Process bash =
        new ProcessBuilder("bash", "-c", script, "bash", completion, line)
            .directory(folder.toFile())
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactlyInAnyOrder(offers.split("\\|", -1));
    assertThat(bash.waitFor()).isZero();
  }
}
