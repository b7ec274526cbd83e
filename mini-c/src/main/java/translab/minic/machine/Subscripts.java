package translab.minic.machine;

import translab.minic.ir.Check;
import translab.minic.ir.Instruction;
import translab.minic.ir.Operand;
import translab.minic.ir.Operator;
import translab.support.machine.Code;

/**
 * Says which index was wrong, after an access outside an array. It reads back through the
 * instructions that made the address, whose temporaries still hold their values.
 */
record Subscripts(Code<Instruction> code, int pc, Frames frames) {
  /** The advice, or null if no subscript led out of the array that has this start and size. */
  String advice(Operand address, int start, int size) {
    long element = 0;
    long offset = 0;
    for (Operand pointer = address; pointer != null; ) {
      Instruction maker = definition(pointer);
      long at = (int) frames.value(pointer) - (long) start;
      if (at >= 0 && at < size) {
        break;
      } else if (maker instanceof Instruction.Binary sum && sum.operator() == Operator.ADD) {
        if (elementSize(sum) != 0) {
          element = elementSize(sum);
          offset = at;
        }
        pointer = sum.left();
      } else {
        pointer = maker instanceof Check.Part part ? part.pointer() : null;
      }
    }
    return element == 0 || size < element
        ? null
        : "its indices are 0 to %d, and this is index %d"
            .formatted(size / element - 1, Math.floorDiv(offset, element));
  }

  /** 0 if the sum only selects a member. */
  private long elementSize(Instruction.Binary sum) {
    if (definition(sum.right()) instanceof Instruction.Binary product
        && product.operator() == Operator.MULTIPLY
        && product.span().equals(sum.span())) {
      return frames.value(product.right());
    }
    return sum.span().text().endsWith("]") ? 1 : 0;
  }

  private Instruction definition(Operand operand) {
    boolean isTemporary = operand instanceof Operand.Register register && register.name() == null;
    for (int at = pc - 1; isTemporary && at >= frames.current().routine().start(); at--) {
      Instruction instruction =
          code.at(at) instanceof Check.Arithmetic it ? it.operation() : code.at(at);
      if (operand.equals(instruction.result())) {
        return instruction;
      }
    }
    return null;
  }
}
