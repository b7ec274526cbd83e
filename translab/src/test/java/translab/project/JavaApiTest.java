package translab.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.distribution.Commands;

class JavaApiTest {
  private final Page page = Page.at(Page.ROOT.resolve("docs/java-api.md"));

  @Test
  void theExamplePrintsWhatIsShown(@TempDir Path folder) throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve("Example.java"), page.blocks("java").get(0));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    String errors = new String(java.getErrorStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(errors).isZero();
    assertThat(output).isEqualToNormalizingNewlines(page.blocks("text").get(0));
  }

  @Test
  void theListedClassesArePublic() throws ClassNotFoundException {
    for (String name : listed()) {
      assertThat(Modifier.isPublic(Class.forName(name).getModifiers())).as(name).isTrue();
    }
  }

  @Test
  void everyToolAndAllThatTheExampleImportsIsListed() {
    assertThat(listed())
        .containsAll(Commands.tools().stream().map(tool -> tool.getClass().getName()).toList())
        .containsAll(Page.firstGroups("import (translab.*);", page.text()).toList());
  }

  /** A row of the table has a package in its first cell, and its classes in the second. */
  private List<String> listed() {
    return Page.firstGroups("(?m)^\\| (`translab\\.[^|]*\\|[^|]*)", page.text())
        .map(row -> Page.firstGroups("`([\\w.]+)`", row).toList())
        .flatMap(row -> row.stream().skip(1).map(name -> row.get(0) + "." + name.replace('.', '$')))
        .toList();
  }
}
