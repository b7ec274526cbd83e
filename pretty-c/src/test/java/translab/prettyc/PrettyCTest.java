package translab.prettyc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import translab.support.testing.Cases;
import translab.support.testing.Examples;

class PrettyCTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Cases.of(List.of(new PrettyC()));
  }

  @TestFactory
  Stream<DynamicTest> examples() {
    return Samples.in("examples").stream()
        .map(file -> DynamicTest.dynamicTest(file.toString(), () -> checkExample(file)));
  }

  private static void checkExample(Path file) {
    Path expected = Path.of(file.toString().replace(".c", ".out"));
    assertThat(Samples.format(Examples.text(file), Samples.DEFAULT))
        .isEqualTo(Examples.text(expected));
  }
}
