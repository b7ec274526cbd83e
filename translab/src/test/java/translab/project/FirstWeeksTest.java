package translab.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In Part 1 of the course, a student reads and changes only the module that the lab names. */
class FirstWeeksTest {
  @ParameterizedTest
  @ValueSource(strings = {"minicalc", "minicond", "pretty-c", "mvm", "miniloop"})
  void aLabStaysInItsModule(String module) throws IOException {
    try (Stream<Path> labs = Files.list(Page.ROOT.resolve(module + "/labs"))) {
      for (Path lab : labs.toList()) {
        String patch = Files.readString(lab.resolve("solution.patch"));
        String handout = Files.readString(lab.resolve("README.md"));
        assertThat(Page.firstGroups("(?m)^diff --git a/([^/]+)/", patch))
            .as("changed by %s", lab)
            .containsOnly(module);
        assertThat(Page.firstGroups("([\\w-]+)/src/main", handout))
            .as("named by %s", lab)
            .isSubsetOf(List.of(module));
      }
    }
  }
}
