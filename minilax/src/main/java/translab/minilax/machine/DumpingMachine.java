package translab.minilax.machine;

import java.util.Arrays;
import java.util.Optional;
import translab.support.machine.Console;
import translab.support.machine.Engine;
import translab.support.machine.Machine;
import translab.support.text.Text;

/**
 * The machine for {@code --dump-store}. It also records what kind of value each cell holds, and
 * prints the store at the end, in the layout of the original interpreter.
 */
final class DumpingMachine extends ICodeMachine {
  /** For each cell, one of the constants of {@link Cell}. */
  private final byte[] kinds;

  DumpingMachine(Instruction[] code, int cells, Console console) {
    super(code, cells, console);
    this.kinds = new byte[cells];
    recordLinks();
  }

  private DumpingMachine(DumpingMachine original, Console console) {
    super(original, console);
    this.kinds = original.kinds.clone();
  }

  @Override
  protected void step() {
    Instruction instruction = code[pc];
    int oldTop = memory[sp];
    super.step();
    recordKinds(instruction, oldTop);
  }

  private void recordKinds(Instruction instruction, int oldTop) {
    switch (instruction.opcode()) {
      case LDA, IXA -> kinds[sp] = Cell.ADDRESS;
      case LDC, ADD, MUL, REA -> kinds[sp] = (byte) instruction.first();
      case SUB -> kinds[sp] = Cell.INTEGER;
      case FLT -> kinds[sp] = Cell.REAL;
      case INV, LES -> kinds[sp] = Cell.BOOLEAN;
      case LDI -> kinds[sp] = kinds[oldTop];
      case STI -> kinds[memory[sp + 1]] = kinds[sp + 2]; // the address and value just popped
      case MST -> recordLinks();
      case JSR -> kinds[ap + RETURN_ADDRESS] = Cell.RETURN_ADDRESS;
      case ENT -> Arrays.fill(kinds, sp + 1 - instruction.first(), sp + 1, Cell.UNDEFINED);
      case JMP, FJP, CHK, WRI, RET -> {}
    }
  }

  private void recordLinks() {
    int frame = sp + 1 - LINK_CELLS;
    kinds[frame + STATIC_LINK] = Cell.ADDRESS;
    kinds[frame + DYNAMIC_LINK] = Cell.ADDRESS;
    kinds[frame + RETURN_ADDRESS] = Cell.RETURN_ADDRESS;
  }

  @Override
  public Optional<String> postscript() {
    StringBuilder dump = new StringBuilder("\nStore: (Index, Elementtype, Contents)\n");
    for (int index = sp; index >= 0; index--) {
      dump.append(index == ap ? "   AP ->" + Text.right(index, 4) : Text.right(index, 12));
      dump.append(cell(kinds[index], memory[index])).append('\n');
    }
    return Optional.of(dump.append('\n').toString());
  }

  private static String cell(byte kind, int value) {
    return switch (kind) {
      case Cell.INTEGER -> "        Int " + Text.right(value, 8);
      case Cell.REAL -> "        Real" + RealCell.column(value, 8, 8);
      case Cell.BOOLEAN -> "        Bool" + Text.right(value == Cell.FALSE ? "FALSE" : "TRUE", 8);
      case Cell.ADDRESS -> "        Adr " + Text.right(value, 8);
      case Cell.RETURN_ADDRESS -> "        Mark" + Text.right(value, 8);
      default -> "    Stype not defined";
    };
  }

  @Override
  public Machine copy(Console console) {
    return new DumpingMachine(this, console);
  }

  /** Translated code would not record the kinds. */
  @Override
  public Engine accelerated() {
    return this;
  }
}
