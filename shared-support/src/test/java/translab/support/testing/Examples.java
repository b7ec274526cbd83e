package translab.support.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.junit.jupiter.api.DynamicTest;
import translab.support.cli.InMemory;
import translab.support.cli.Shell;
import translab.support.tool.Tool;

/** A module's examples: each program prints its {@code NAME.out}, given its {@code NAME.in}. */
public final class Examples {
  private Examples() {}

  /** The programs directly in {@code examples} that have the tool's suffix. */
  public static List<Path> of(Tool tool) {
    Path folder = Path.of("examples");
    return Cases.filesEndingIn(tool.suffix(), folder).stream()
        .filter(file -> file.getParent().equals(folder))
        .toList();
  }

  public static Stream<DynamicTest> run(Tool tool, String... options) {
    return of(tool).stream()
        .map(file -> DynamicTest.dynamicTest(file.toString(), () -> check(tool, file, options)));
  }

  private static void check(Tool tool, Path file, String[] options) throws IOException {
    Path input = beside(file, ".in");
    InMemory.Result result =
        InMemory.run(
            tool, Files.readAllBytes(file), Files.exists(input) ? text(input) : "", options);
    assertThat(Shell.withoutJitWarning(result.messages())).isEmpty();
    assertThat(result.output()).isEqualTo(text(beside(file, ".out")));
  }

  private static Path beside(Path file, String suffix) {
    return Path.of(FilenameUtils.removeExtension(file.toString()) + suffix);
  }

  public static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
