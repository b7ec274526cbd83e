package translab.pascalminus;

import java.util.ArrayList;
import java.util.List;
import translab.support.machine.Code;
import translab.support.machine.Console;
import translab.support.machine.Program;
import translab.support.machine.SourceMap;
import translab.support.view.Text;

/** Linked code, beside the symbolic code that it came from. */
record ComputerProgram(List<Routine> routines, Code<Instruction> code, int entry, int memorySize)
    implements Program {
  @Override
  public Computer start(Console console) {
    return new Computer(
        code.instructions().toArray(new Instruction[0]), entry, memorySize, console);
  }

  @Override
  public SourceMap sourceMap() {
    return code.sourceMap();
  }

  @Override
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    int address = 0;
    for (Routine routine : routines) {
      for (Operation operation : routine.operations()) {
        boolean isLabel = operation.opcode() == Opcode.DEF_ADDR;
        lines.add(new Line(isLabel ? -1 : address++, operation.text(), operation.span()));
      }
    }
    return lines;
  }

  @Override
  public String listing() {
    StringBuilder listing = new StringBuilder();
    for (Line line : lines()) {
      String address = line.address() < 0 ? "" : line.address() + ":";
      listing.append(Text.right(address, 7)).append("  ").append(line.text()).append('\n');
    }
    return listing.toString();
  }
}
