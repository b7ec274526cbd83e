package translab.triangle.machine;

import java.util.Optional;
import translab.support.machine.Code;
import translab.support.machine.Console;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.machine.SourceMap;
import translab.support.tool.Flag;
import translab.support.tool.Settings;

/** TAM code, compiled or loaded, with the options that say how to run it. */
public final class TamProgram implements Program {
  public static final Flag DISASSEMBLE =
      Flag.toggle("d", "disassemble", "print the TAM instructions instead");
  public static final Flag STORE =
      Flag.number(null, "store", 1, TamMachine.MAX_DATA, "words in the data store (default 32768)");
  public static final Flag REFERENCE_IO =
      Flag.toggle(null, "reference-io", "read input as the textbook's machine does");

  public final Instruction[] code;
  private final SourceMap sourceMap;
  private final Settings settings;
  private final boolean mayBeStirling;

  public TamProgram(Code<Instruction> code, Settings settings) {
    this(code, settings, false);
  }

  /** If {@code mayBeStirling}, a run-time error suggests the other {@link Numbering}. */
  public TamProgram(Code<Instruction> code, Settings settings, boolean mayBeStirling) {
    this.mayBeStirling = mayBeStirling;
    this.code = code.instructions().toArray(new Instruction[0]);
    this.sourceMap = code.sourceMap();
    this.settings = settings;
  }

  @Override
  public Machine start(Console console) {
    Input input =
        settings.has(REFERENCE_IO)
            ? new Input.LookingBack(console)
            : new Input.LookingAhead(console);
    int storeSize = (int) settings.number(STORE, TamMachine.MAX_DATA);
    return mayBeStirling
        ? new UncertainMachine(code, storeSize, input, console)
        : new TamMachine(code, storeSize, input, console);
  }

  @Override
  public SourceMap sourceMap() {
    return sourceMap;
  }

  /** The instructions as text, if the options ask for that. */
  public Optional<String> disassembly() {
    return settings.has(DISASSEMBLE) ? Optional.of(Disassembler.listing(code)) : Optional.empty();
  }
}
