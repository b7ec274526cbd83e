package translab.pascaltvi;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import translab.support.testing.Examples;
import translab.support.testing.Slips;

class PascalTviTest {
  @TestFactory
  Stream<DynamicTest> examples() {
    return Stream.concat(Examples.run(new PascalTvi(), "--check-bounds"), Examples.run(new Tvi()));
  }

  @Test
  void oneSlipGivesOneMessage() {
    Slips.assertOneMessageEach(new PascalTvi());
  }
}
