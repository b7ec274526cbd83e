package translab.jit.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Random;
import translab.jit.Jit;
import translab.support.machine.Console;
import translab.support.machine.Engine;
import translab.support.machine.Fault;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.source.SourceText;
import translab.support.tool.Job;
import translab.support.tool.Settings;
import translab.support.tool.Tool;

/**
 * Runs programs on an interpreter and, with translation forced at once, on the jit. Both are
 * stopped at the same random points, as {@code --max-steps} would stop them, and must be alike at
 * each.
 */
public final class Twins {
  private static final int MOST_STEPS = 20_000;
  private static final String INPUT = "3 1 4 1 5 9 2 6 5 3 5\n";

  private final Random random = new Random(1);
  private long steps;
  private long translatedSteps;

  /** Says whether the tool accepted the source. */
  public boolean compare(Tool tool, String source, Settings settings) {
    var program = new Job(new SourceText("program", source), settings).runOn(tool).program();
    program.ifPresent(accepted -> compare(accepted, source));
    return program.isPresent();
  }

  public void compare(Program program, String description) {
    Twin plain = new Twin(program);
    Twin fast = new Twin(program);
    Jit jit = (Jit) fast.machine.accelerated();
    jit.forceTranslation();
    while (plain.isRunning()) {
      long budget = 1L + random.nextInt(random.nextBoolean() ? 2000 : MOST_STEPS);
      plain.run(plain.machine, budget);
      fast.run(jit, budget);
      assertThat(fast.state()).as(description).isEqualTo(plain.state());
      assertThat(firstDifference(fast.machine, plain.machine))
          .as("differing address in%n%s", description)
          .isNegative();
    }
    steps += plain.machine.steps();
    translatedSteps += jit.translatedSteps();
  }

  /** Guards against agreeing only because everything was handed back. */
  public void assertTranslated(int percent) {
    assertThat(steps).isPositive();
    assertThat(100 * translatedSteps / steps)
        .as("percentage translated")
        .isGreaterThanOrEqualTo(percent);
  }

  private static int firstDifference(Machine a, Machine b) {
    for (int address = 0; address < a.memorySize(); address++) {
      if (a.word(address) != b.word(address)) {
        return address;
      }
    }
    return -1;
  }

  private static final class Twin {
    final ByteArrayOutputStream output = new ByteArrayOutputStream();
    final Machine machine;
    String fault;

    Twin(Program program) {
      machine =
          program.start(Console.of(new ByteArrayInputStream(INPUT.getBytes(ISO_8859_1)), output));
    }

    boolean isRunning() {
      return fault == null && !machine.halted() && machine.steps() < MOST_STEPS;
    }

    void run(Engine engine, long budget) {
      try {
        engine.run(budget);
      } catch (Fault e) {
        fault = e.getMessage();
      }
    }

    String state() {
      return "steps %d, pc %d, halted %s, %s, fault %s, frames %s, output %s"
          .formatted(
              machine.steps(),
              machine.pc(),
              machine.halted(),
              machine.registers(),
              fault,
              machine.frames(),
              output.toString(ISO_8859_1));
    }
  }
}
