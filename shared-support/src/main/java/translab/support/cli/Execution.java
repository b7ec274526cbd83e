package translab.support.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Engine;
import translab.support.machine.Fault;
import translab.support.machine.FaultReport;
import translab.support.machine.Machine;
import translab.support.machine.SourceMap;
import translab.support.text.Text;
import translab.support.tool.Flags;
import translab.support.tool.Settings;

/** Runs a machine to its end. The result is the run-time error, if there was one. */
record Execution(Machine machine, SourceMap map, Settings settings, Terminal terminal) {
  /**
   * A program that is over within this many instructions needs neither the jit nor a thread. A
   * launcher lowers it for the run that records which classes to archive, so that the jit is among
   * them.
   */
  private static final long SHORT_RUN = Long.getLong("translab.shortRun", 2_000_000);

  /** The jit cannot help a program that prints more often than this in a short run. */
  private static final int MOST_WRITES = 50_000;

  private static final long FLUSH_MILLISECONDS = 100;

  Optional<Diagnostic> run(Consumer<Diagnostic> warnings) {
    return drive(budget -> run(budget, warnings));
  }

  private void run(long budget, Consumer<Diagnostic> warnings) {
    long end = machine.steps() + budget;
    boolean mostlyPrints = runShortPart(end);
    if (machine.halted() || machine.steps() == end) {
      return;
    }
    Timer flusher = keepFlushing();
    try {
      while (mostlyPrints) {
        mostlyPrints = runShortPart(end);
      }
      runRest(end, warnings);
    } finally {
      flusher.cancel();
    }
  }

  /** Gives whether the program mostly printed. */
  private boolean runShortPart(long end) {
    long writes = machine.writes();
    machine.run(Math.min(end - machine.steps(), SHORT_RUN));
    return machine.writes() - writes > MOST_WRITES;
  }

  /** In one piece, as each interruption slows the jit's code. */
  private void runRest(long end, Consumer<Diagnostic> warnings) {
    Engine engine =
        settings.has(Flags.INTERPRET) || machine.halted() ? machine : machine.accelerated();
    Optional<String> objection = engine.objection();
    if (objection.isPresent()) {
      warnings.accept(Diagnostic.warning(null, objection.get()));
      engine = machine;
    }
    engine.run(end - machine.steps());
  }

  /** So that a program which never ends still shows what it wrote. */
  private Timer keepFlushing() {
    Timer timer = new Timer(/* isDaemon= */ true);
    TimerTask flush =
        new TimerTask() {
          @Override
          public void run() {
            try {
              terminal.out().flush();
            } catch (IOException e) {
              // The program's own writing meets the same failure, and reports it.
            }
          }
        };
    timer.schedule(flush, FLUSH_MILLISECONDS, FLUSH_MILLISECONDS);
    return timer;
  }

  Optional<Diagnostic> trace(Consumer<String> tracer) {
    return drive(
        budget -> {
          for (long i = 0; i < budget && !machine.halted(); i++) {
            tracer.accept(machine.trace());
            machine.run(1);
          }
        });
  }

  private Optional<Diagnostic> drive(Engine engine) {
    long limit = settings.number(Flags.MAX_STEPS, Long.MAX_VALUE);
    try {
      while (!machine.halted()) {
        if (machine.steps() == limit) {
          throw new Fault(
              "stopped after " + Text.count(limit, "instruction"),
              "if the program is not in an endless loop, raise --max-steps");
        }
        engine.run(limit - machine.steps());
        terminal.flush();
      }
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(FaultReport.of(fault, machine, map));
    }
  }
}
