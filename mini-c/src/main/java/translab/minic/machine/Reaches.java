package translab.minic.machine;

import translab.minic.ir.Check;
import translab.minic.ir.Operand;
import translab.support.source.Span;
import translab.support.text.Text;

/**
 * A pointer that was made from an array inside a larger object can reach only that array. This
 * <i>reach</i> goes with the pointer from register to register, and is forgotten in memory.
 *
 * <p>It is one word: the start of the array and its size, or 0 for the whole object. The origin of
 * that word is the {@link Check.Part} that made it.
 */
record Reaches(Frames frames) {
  static final int NONE = 0;

  /** The address of an operand's reach, or {@link #NONE}. */
  int of(Operand operand) {
    return operand instanceof Operand.Register register
        ? frames.addressOf(register) + 8 * frames.current().routine().function().registerCount()
        : NONE;
  }

  void pass(int from, Operand.Register to) {
    Ram ram = frames.memory.ram;
    ram.setWord(of(to), ram.word(from));
    ram.setOrigin(of(to), ram.origin(from));
  }

  /** An array that is outside the pointer's present reach does not get a wider one. */
  void narrow(Check.Part part, int instruction) {
    long pointer = frames.value(part.pointer());
    long size = part.size() == null ? 0 : frames.value(part.size());
    if (size > 0 && !covers(of(part.pointer()), pointer, size)) {
      pass(of(part.pointer()), part.result());
    } else {
      frames.memory.ram.setWord(of(part.result()), size > 0 ? pointer << 32 | size : 0);
      frames.memory.ram.setOrigin(of(part.result()), instruction);
    }
  }

  private boolean covers(int reach, long pointer, long size) {
    long word = frames.memory.ram.word(reach);
    long offset = (int) pointer - (word >> 32);
    return word == 0 || (offset >= 0 && size <= (int) word - offset);
  }

  /** The start and the size of what a pointer may reach, as a reach holds them; or 0. */
  long limits(Operand pointer) {
    Block block = frames.memory.blockOf(frames.value(pointer));
    if (block == null || !block.allows(false)) {
      return 0;
    }
    long reach = frames.memory.ram.word(of(pointer));
    long offset = frames.value(pointer) - block.pointer();
    boolean isInBlock = offset >= 0 && offset < block.size();
    return isInBlock && reach != 0 ? reach : (long) block.start() << 32 | block.size();
  }

  /** For an access through an operand, or through a pointer that the library has made from it. */
  void require(Operand operand, long pointer, long size, boolean writing) {
    int reach = of(operand);
    if (!covers(reach, pointer, size)) {
      Memory memory = frames.memory;
      long word = memory.ram.word(reach);
      Span array = memory.origins.program().code.at(memory.ram.origin(reach)).span();
      memory.misused = memory.blockOf(pointer);
      throw Faults.outside(
          writing, Text.quote(array.text()), (int) word, (int) pointer - (word >> 32), size);
    }
  }
}
