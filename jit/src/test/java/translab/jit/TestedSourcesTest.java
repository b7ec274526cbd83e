package translab.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestedSourcesTest {
  /** Stands for a class of a machine. */
  interface Lowered {}

  @Test
  void anyChangeToASourceIsAnObjection(@TempDir Path jar) throws Exception {
    Path folder = Files.createDirectories(jar.resolve("translab/jit"));
    Path source = Files.writeString(folder.resolve("Toy.java"), "x / y\n");
    try (URLClassLoader loader = loaderOf(folder, jar)) {
      TestedSources tested = new TestedSources(loader.loadClass(Lowered.class.getName()));
      assertThat(tested.objection().orElseThrow()).contains("has not been tested");

      Files.writeString(folder.resolve(TestedSources.RECORD), tested.line("Toy.java") + "\n");
      assertThat(tested.objection()).isEmpty();
      Files.writeString(source, "x / y\r\n");
      assertThat(tested.objection()).isEmpty();

      Files.writeString(source, "x % y\n");
      assertThat(tested.objection())
          .contains(
              "the jit is off, because Toy.java has changed since the jit was tested against it; see jit/README.md");
      Files.delete(source);
      assertThat(tested.objection()).isPresent();
    }
  }

  private static URLClassLoader loaderOf(Path folder, Path jar) throws IOException {
    String file = "TestedSourcesTest$Lowered.class";
    Files.copy(Path.of("target/test-classes/translab/jit", file), folder.resolve(file));
    return new URLClassLoader(new URL[] {jar.toUri().toURL()}, null);
  }
}
