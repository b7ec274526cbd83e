package translab.pascaltvi;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import translab.jit.testing.Renewal;
import translab.jit.testing.Twins;
import translab.pascaltvi.machine.ObjectCode;
import translab.support.testing.Examples;
import translab.support.tool.Settings;

class JitTest {
  @RegisterExtension static final Renewal RENEWAL = new Renewal(ObjectCode.class);

  private final Random random = new Random(1);
  private final Twins twins = new Twins(Settings.NONE.with(ObjectCode.MEMORY, "4000"));

  @Test
  void agreesOnRandomPrograms() {
    for (int i = 0; i < 60; i++) {
      twins.compare(new PascalTvi(), RandomProgram.generate(random));
    }
    twins.assertTranslated(30);
  }

  @Test
  void agreesOnRandomlyDamagedObjectCode() {
    for (var example : Examples.of(new PascalTvi())) {
      twins.compareDamaged(new PascalTvi(), Examples.text(example), new Tvi(), 40);
    }
    for (int i = 0; i < 20; i++) {
      twins.compareDamaged(new PascalTvi(), RandomProgram.generate(random), new Tvi(), 5);
    }
    twins.assertTranslated(30);
  }
}
