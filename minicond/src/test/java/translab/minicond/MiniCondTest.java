package translab.minicond;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import translab.support.testing.Cases;
import translab.support.testing.Examples;
import translab.support.testing.Slips;

class MiniCondTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Cases.of(new MiniCond());
  }

  @TestFactory
  Stream<DynamicTest> examples() {
    return Examples.run(new MiniCond());
  }

  @Test
  void oneSlipGivesOneMessage() {
    Slips.assertOneMessageEach(new MiniCond());
  }
}
