package translab.minilax;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import translab.jit.testing.Renewal;
import translab.jit.testing.Twins;
import translab.minilax.machine.ICodeMachine;
import translab.minilax.machine.ICodeProgram;
import translab.support.testing.Examples;
import translab.support.tool.Settings;

class JitTest {
  @RegisterExtension static final Renewal RENEWAL = new Renewal(ICodeMachine.class);

  private final Random random = new Random(1);
  private final Twins twins = new Twins(Settings.NONE.with(ICodeProgram.STORE, "4000"));

  @Test
  void agreesOnRandomPrograms() {
    for (int i = 0; i < 60; i++) {
      twins.compare(new MiniLax(), RandomProgram.generate(random));
    }
    twins.assertTranslated(30);
  }

  @Test
  void agreesOnRandomlyDamagedObjectCode() {
    for (var example : Examples.of(new MiniLax())) {
      twins.compareDamaged(new MiniLax(), Examples.text(example), new ICode(), 40);
    }
    for (int i = 0; i < 20; i++) {
      twins.compareDamaged(new MiniLax(), RandomProgram.generate(random), new ICode(), 5);
    }
    twins.assertTranslated(30);
  }
}
