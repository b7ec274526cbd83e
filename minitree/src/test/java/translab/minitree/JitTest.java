package translab.minitree;

import java.util.Random;
import org.junit.jupiter.api.Test;
import translab.jit.testing.Twins;
import translab.support.tool.Settings;

class JitTest {
  @Test
  void agreesOnRandomPrograms() {
    Random random = new Random(1);
    Twins twins = new Twins(Settings.NONE);
    for (int i = 0; i < 100; i++) {
      twins.compare(new MiniTree(), new RandomProgram(random, true).generate());
    }
    twins.assertTranslated(30);
  }
}
