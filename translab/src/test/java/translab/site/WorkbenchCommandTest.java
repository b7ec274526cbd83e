package translab.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.support.cli.CommandLine;
import translab.support.cli.Terminal;
import translab.workbench.Site;
import translab.workbench.SiteServer;

class WorkbenchCommandTest {
  private static final Site SITE =
      new Site(Map.of("index.html", "page".getBytes(UTF_8), "js/translators.js", new byte[1]));

  @TempDir Path directory;

  private String run(Optional<Site> site, String... words) {
    var said = new ByteArrayOutputStream();
    var terminal = new Terminal(null, said, said, directory, false);
    int status = CommandLine.run(new WorkbenchCommand(() -> site), terminal, words).code();
    return status + " " + said.toString(UTF_8).replace("translab workbench: error: ", "").strip();
  }

  private String run(String... words) {
    return run(Optional.of(SITE), words);
  }

  @Test
  void exportsAndReplacesItsOwnExport() throws IOException {
    assertThat(run("--export", "www/bench")).isEqualTo("0 Wrote 2 files to www/bench.");
    Files.writeString(directory.resolve("www/bench/index.html"), "older page");
    assertThat(run("--export", "www/bench")).isEqualTo("0 Wrote 2 files to www/bench.");
    assertThat(directory.resolve("www/bench/index.html")).hasContent("page");
  }

  @Test
  void leavesACoursePageAlone() throws IOException {
    Files.writeString(directory.resolve("index.html"), "my course");
    assertThat(run("--export", "."))
        .isEqualTo("2 will not write over './index.html'; export to a folder of its own");
    assertThat(run("--export", "index.html")).isEqualTo("2 'index.html' is not a folder");
    assertThat(directory.resolve("index.html")).hasContent("my course");
    assertThat(directory.resolve("js")).doesNotExist();
  }

  @Test
  void saysWhenThePortIsTaken() throws IOException {
    try (SiteServer first = new SiteServer(SITE, 0)) {
      String port = String.valueOf(URI.create(first.address()).getPort());
      assertThat(run("--port", port))
          .startsWith("2 cannot listen on port " + port + ": ")
          .endsWith("; if the workbench is not running already, use --port");
    }
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThat(run("gcd.tri")).isEqualTo("2 unexpected 'gcd.tri'; open files in the page");
    assertThat(run("--export", "a", "--port", "1"))
        .isEqualTo("2 --export cannot be used with --port");
    assertThat(run(Optional.empty()))
        .isEqualTo("2 this jar was built without the site; run: mvn -Dquick -Dsite package");
  }
}
