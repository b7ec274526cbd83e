package translab.minic.machine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import translab.minic.ir.Function;
import translab.minic.ir.Instruction;
import translab.minic.ir.Printer;
import translab.minic.ir.Unit;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Code;
import translab.support.machine.Console;
import translab.support.machine.Fault;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.machine.SourceMap;

/** Three-address code that is ready to run. */
public final class CProgram implements Program {
  final Unit unit;
  final List<String> arguments;

  /** Whether a header declares a name. */
  final Predicate<String> isInHeaders;

  final Code<Instruction> code = new Code<>();
  final Map<String, Routine> routines = new LinkedHashMap<>();

  /** For a program that cannot start: an error to report before it is run. */
  public static Optional<Diagnostic> obstacle(Unit unit) {
    Fault fault = Faults.noMain();
    return unit.functions().stream().anyMatch(function -> function.name().equals("main"))
        ? Optional.empty()
        : Optional.of(Diagnostic.error(null, fault.getMessage()).help(fault.help()));
  }

  public CProgram(Unit unit, List<String> arguments, Predicate<String> isInHeaders) {
    this.arguments = arguments;
    this.isInHeaders = isInHeaders;
    this.unit = unit;
    unit.functions()
        .forEach(function -> routines.put(function.name(), Routine.load(function, code)));
    DebugNames.describe(this);
  }

  int startAddress() {
    return routines.containsKey("main") ? routines.get("main").start() : exitAddress();
  }

  /** Where main returns to. No instruction is there. */
  int exitAddress() {
    return code.next();
  }

  @Override
  public Machine start(Console console) {
    return new CMachine(this, console);
  }

  @Override
  public SourceMap sourceMap() {
    return code.sourceMap();
  }

  @Override
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    unit.data().forEach(data -> lines.add(new Line(-1, "", Printer.print(data), null)));
    int address = 0;
    for (Function function : unit.functions()) {
      lines.add(new Line(-1, "", Printer.heading(function), function.span()));
      for (Instruction instruction : function.code()) {
        String text = Printer.print(instruction);
        lines.add(
            instruction instanceof Instruction.Label
                ? new Line(-1, "", text, null)
                : new Line(address, "" + address++, "    " + text, instruction.span()));
      }
    }
    return lines;
  }
}
