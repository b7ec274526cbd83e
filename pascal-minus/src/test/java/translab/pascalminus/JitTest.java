package translab.pascalminus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import translab.jit.testing.Renewal;
import translab.jit.testing.Twins;
import translab.pascalminus.machine.Computer;
import translab.pascalminus.machine.ComputerProgram;
import translab.support.cli.InMemory;
import translab.support.testing.Examples;
import translab.support.tool.Settings;

class JitTest {
  @RegisterExtension static final Renewal RENEWAL = new Renewal(Computer.class);

  private final Random random = new Random(1);
  private final Twins twins = new Twins(Settings.NONE.with(ComputerProgram.MEMORY, "4000"));

  @Test
  void takesOverAfterALongTimeOfPrinting() {
    String program =
        """
        program P;
        var i, sum: integer;
        begin
          while i < 400000 do begin write(7); i := i + 1 end;
          while i < 900000 do begin sum := (sum + i) mod 1000; i := i + 1 end;
          write(sum)
        end.
        """;
    for (int limit : new int[] {2_000_000, 3_000_001, 9_000_001}) {
      var stopped = InMemory.run(new PascalMinus(), program, "", "--max-steps", "" + limit);
      assertThat(stopped.steps()).isEqualTo(limit);
      assertThat(stopped.messages()).contains("stopped after");
    }
    var whole = InMemory.run(new PascalMinus(), program, "");
    assertThat(whole.output()).isEqualTo("7\n".repeat(400_000) + "0\n");
    assertThat(whole.steps())
        .isEqualTo(InMemory.run(new PascalMinus(), program, "", "--interpret").steps());
  }

  @Test
  void agreesOnRandomPrograms() {
    for (int i = 0; i < 60; i++) {
      twins.compare(new PascalMinus(), RandomProgram.generate(random));
    }
    twins.assertTranslated(30);
  }

  @Test
  void agreesOnRandomlyDamagedObjectCode() {
    for (var example : Examples.of(new PascalMinus())) {
      twins.compareDamaged(new PascalMinus(), Examples.text(example), new PascalComputer(), 40);
    }
    for (int i = 0; i < 20; i++) {
      twins.compareDamaged(
          new PascalMinus(), RandomProgram.generate(random), new PascalComputer(), 5);
    }
    twins.assertTranslated(30);
  }
}
