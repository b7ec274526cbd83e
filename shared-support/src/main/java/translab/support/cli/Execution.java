package translab.support.cli;

import java.util.Optional;
import java.util.function.Consumer;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Engine;
import translab.support.machine.Fault;
import translab.support.machine.FaultReport;
import translab.support.machine.Machine;
import translab.support.machine.SourceMap;
import translab.support.tool.Flags;
import translab.support.tool.Settings;
import translab.support.view.Text;

/** Runs a machine to its end. The result is the run-time error, if there was one. */
record Execution(Machine machine, SourceMap map, Settings settings, Terminal terminal) {
  /** Output is flushed this often, so that a program which never ends still shows what it wrote. */
  private static final long SLICE = 1 << 22;

  Optional<Diagnostic> run() {
    return drive(settings.has(Flags.INTERPRET) ? machine : machine.accelerated());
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
        engine.run(Math.min(SLICE, limit - machine.steps()));
        terminal.flush();
      }
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(FaultReport.of(fault, machine, map));
    }
  }
}
