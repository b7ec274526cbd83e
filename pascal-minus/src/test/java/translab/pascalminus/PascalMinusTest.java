package translab.pascalminus;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import translab.support.testing.Cases;
import translab.support.testing.Examples;
import translab.support.testing.Slips;

class PascalMinusTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Cases.of(new PascalMinus(), new PascalComputer(), new PascalSyn());
  }

  @TestFactory
  Stream<DynamicTest> examples() {
    return Examples.run(new PascalMinus());
  }

  @Test
  void oneSlipGivesOneMessage() {
    Slips.assertOneMessageEach(new PascalMinus());
  }

  @Test
  void oneSlipInStandardPascalGivesOneMessage() {
    Path folder = Path.of("examples/standard");
    Slips.assertOneMessageEach(
        new PascalSyn(), List.of(folder.resolve("concordance.pas"), folder.resolve("shapes.pas")));
  }
}
