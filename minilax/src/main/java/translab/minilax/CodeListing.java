package translab.minilax;

import java.util.List;
import translab.support.view.Text;

/** The two ways to write ICode as text. The {@link Loader} reads both. */
enum CodeListing {
  /** The original compiler's: long operands run together, and reals keep six digits. */
  CLASSIC,

  /** The same layout, but it loses nothing. */
  EXACT;

  static final int COLUMN = 5;

  String of(List<Instruction> code) {
    StringBuilder text = new StringBuilder("\nCode: (Codelength =");
    text.append(Text.right(code.size(), 4)).append(")\n");
    for (int address = 0; address < code.size(); address++) {
      Instruction instruction = code.get(address);
      text.append(Text.right(address, COLUMN)).append(":   ").append(instruction.opcode().name());
      if (instruction.opcode().operandCount() > 0) {
        text.append(operand(instruction.first()));
      }
      if (instruction.opcode().operandCount() > 1) {
        int second = instruction.second();
        text.append(instruction.hasRealConstant() ? real(second) : operand(second));
      }
      text.append('\n');
    }
    return text.append('\n').toString();
  }

  private String operand(int value) {
    return Text.right(this == EXACT ? " " + value : value, COLUMN);
  }

  private String real(int bits) {
    return this == EXACT ? "    " + Reals.exact(bits) : Reals.column(bits, COLUMN, 5);
  }
}
