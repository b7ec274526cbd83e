package translab.minitree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import translab.support.cli.InMemory;
import translab.support.source.SourceText;
import translab.support.testing.Cases;
import translab.support.testing.Examples;
import translab.support.testing.Slips;
import translab.support.tool.Job;
import translab.support.tool.Settings;

class MiniTreeTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Cases.of(new MiniTree());
  }

  @TestFactory
  Stream<DynamicTest> examples() {
    return Stream.concat(Examples.run(new MiniTree()), Examples.run(new MiniTree(), "-O"));
  }

  @Test
  void theSavingsInTheReadmeAreTrue() {
    for (Path example : Examples.of(new MiniTree())) {
      String source = Examples.text(example);
      assertThat(Examples.text(Path.of("README.md")))
          .contains(
              "| `%s` | %d | %d | %d | %d |"
                  .formatted(
                      example.getFileName(),
                      size(source, Settings.NONE),
                      size(source, Settings.NONE.with(MiniTree.OPTIMISE)),
                      InMemory.run(new MiniTree(), source, "").steps(),
                      InMemory.run(new MiniTree(), source, "", "-O").steps()));
    }
  }

  @Test
  void foldsASumOfAHundredThousandTerms() {
    String source = "print(0" + " + 1".repeat(100_000) + ");";
    assertThat(InMemory.run(new MiniTree(), source, "", "-O").output())
        .isEqualTo("" + (short) 100_000);
  }

  @Test
  void oneSlipGivesOneMessage() {
    Slips.assertOneMessageEach(new MiniTree());
  }

  private static int size(String source, Settings settings) {
    Job job = new Job(new SourceText("", source), settings);
    return job.runOn(new MiniTree()).program().orElseThrow().sourceMap().addresses().size();
  }
}
