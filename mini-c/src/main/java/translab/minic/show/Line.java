package translab.minic.show;

import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Label;
import translab.minic.ir.Printer;
import translab.minic.x86.Idioms;
import translab.minic.x86.Operation;
import translab.support.source.Span;

/** A line of code, and the source that it came from. */
public record Line(String text, Span span) {
  static Line of(Instruction instruction) {
    return new Line(
        (instruction instanceof Label ? "" : "    ") + Printer.print(instruction),
        instruction.span());
  }

  static Line of(Operation operation) {
    return new Line(
        (operation.isLabel() ? "" : "    ") + Idioms.apply(operation), operation.span());
  }
}
