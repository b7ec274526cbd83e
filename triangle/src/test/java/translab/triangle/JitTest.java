package translab.triangle;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import translab.jit.testing.Renewal;
import translab.jit.testing.Twins;
import translab.support.testing.Examples;
import translab.support.tool.Settings;
import translab.triangle.machine.TamMachine;
import translab.triangle.machine.TamProgram;

class JitTest {
  @RegisterExtension static final Renewal RENEWAL = new Renewal(TamMachine.class);

  private final Random random = new Random(1);
  private final Twins twins = new Twins(Settings.NONE.with(TamProgram.STORE, "4000"));

  @Test
  void agreesOnRandomPrograms() {
    for (int i = 0; i < 60; i++) {
      twins.compare(new Triangle(), RandomProgram.generate(random));
    }
    twins.assertTranslated(30);
  }

  @Test
  void agreesOnRandomlyDamagedObjectCode() {
    for (var example : Examples.of(new Triangle())) {
      twins.compareDamaged(new Triangle(), Examples.text(example), new Tam(), 40);
    }
    for (int i = 0; i < 20; i++) {
      twins.compareDamaged(new Triangle(), RandomProgram.generate(random), new Tam(), 5);
    }
    twins.assertTranslated(30);
  }
}
