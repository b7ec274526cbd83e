package translab.triangle.machine;

import translab.support.machine.Console;
import translab.support.machine.Fault;
import translab.support.machine.Machine;

/** The machine for code whose {@link Numbering} is uncertain: a failure suggests the other one. */
final class UncertainMachine extends TamMachine {
  UncertainMachine(Instruction[] code, int storeSize, Input input, Console console) {
    super(code, storeSize, input, console);
  }

  private UncertainMachine(UncertainMachine original, Console console) {
    super(original, console);
  }

  @Override
  protected void step() {
    try {
      super.step();
    } catch (Fault fault) {
      throw pc < code.length ? Faults.suggestingStirling(fault) : fault;
    }
  }

  @Override
  public Machine copy(Console console) {
    return new UncertainMachine(this, console);
  }
}
