package translab.jit.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import translab.jit.Jit;
import translab.support.cli.Encoding;
import translab.support.machine.Console;
import translab.support.machine.Engine;
import translab.support.machine.Fault;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.tool.Job;
import translab.support.tool.Settings;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/**
 * Runs programs on an interpreter and, with translation forced at once, on the jit. Both are
 * stopped at the same random points, as {@code --max-steps} would stop them, and must be alike at
 * each.
 */
public final class Twins {
  private static final int MOST_STEPS = 20_000;
  private static final String INPUT = "3 1 4 1 5 9 2 6 5 3 5\n";

  private final Random random = new Random(1);
  private final Settings settings;
  private long steps;
  private long translatedSteps;

  public Twins(Settings settings) {
    this.settings = settings;
  }

  public void compare(Tool tool, String source) {
    compare(translate(tool, source.getBytes(UTF_8)).program().orElseThrow(), source);
  }

  /** Compiles a program, and tries so many damaged copies of its code, if the loader takes them. */
  public void compareDamaged(Tool compiler, String source, Tool loader, int copies) {
    byte[] code = translate(compiler, source.getBytes(UTF_8)).objectCode().orElseThrow();
    for (int i = 0; i < copies; i++) {
      translate(loader, new Damage(random).applyTo(code))
          .program()
          .ifPresent(program -> compare(program, program.loadListing()));
    }
  }

  private Translation translate(Tool tool, byte[] file) {
    return new Job(Encoding.source(tool, "program", file), settings).runOn(tool);
  }

  private void compare(Program program, String description) {
    Twin plain = new Twin(program);
    Twin fast = new Twin(program);
    Jit jit = (Jit) fast.machine.accelerated();
    jit.forceTranslation();
    while (plain.isRunning()) {
      long budget = 1L + random.nextInt(random.nextBoolean() ? 2000 : MOST_STEPS);
      plain.run(plain.machine, budget);
      fast.run(jit, budget);
      assertThat(fast.state()).as("%s", description).isEqualTo(plain.state());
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
      machine = program.start(new Console(Console.inputOf(INPUT), output));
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
