package translab.automata;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import translab.support.testing.Cases;

class AutomataTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Cases.of(List.of(new Automata()));
  }
}
