package translab.jit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;
import translab.jit.TestedSources;

/**
 * Keeps a machine's {@link TestedSources}. With {@code -Dupdate} it renews the record, but only if
 * every test of the class has run and passed. Without, it fails if the record is out of date.
 */
public final class Renewal implements TestWatcher, AfterAllCallback {
  /** It holds the fetch-execute cycle, so it is a part of every machine. */
  private static final String BASE_CLASS = "/translab/support/machine/Machine.java";

  private final Class<?> inPackage;
  private int passed;

  public Renewal(Class<?> inPackage) {
    this.inPackage = inPackage;
  }

  @Override
  public void testSuccessful(ExtensionContext context) {
    passed++;
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    long tests =
        Arrays.stream(context.getRequiredTestClass().getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(Test.class))
            .count();
    if (passed < tests) {
      return;
    }
    String folder = inPackage.getPackageName().replace('.', '/');
    Path record = Path.of("src/main/resources", folder, TestedSources.RECORD);
    List<String> lines = lines(Path.of("src/main/java", folder));
    if (System.getProperty("update") != null) {
      Files.createDirectories(record.getParent());
      Files.writeString(record, String.join("\n", lines) + "\n");
    }
    assertThat(Files.readAllLines(record))
        .as("the machine has changed, and still agrees with the jit; record that with -Dupdate")
        .isEqualTo(lines);
  }

  private List<String> lines(Path sources) throws IOException {
    TestedSources tested = new TestedSources(inPackage);
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(sources)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).sorted().toList()) {
        assertThat(inPackage.getResource(file.getFileName().toString())).isNotNull();
        lines.add(tested.line(file.getFileName().toString()));
      }
    }
    lines.add(tested.line(BASE_CLASS));
    return lines;
  }
}
