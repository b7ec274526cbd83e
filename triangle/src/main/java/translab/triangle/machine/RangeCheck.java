package translab.triangle.machine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import translab.support.machine.Fault;

/**
 * A test that the top word lies in 0..last, made of ordinary instructions. When it does not, they
 * jump to a negative address, which stops any TAM. Ours recognises them, and says what was wrong.
 */
public enum RangeCheck {
  SUBSCRIPT(-1),
  CHARACTER(-2);

  /** Characters are those of ASCII. */
  public static final int LAST_CHARACTER = 127;

  private static final int LENGTH = 8, PLACE_OF_LAST = 4;

  private final int trap;

  RangeCheck(int trap) {
    this.trap = trap;
  }

  public List<Instruction> instructions(int last) {
    return List.of(
        new Instruction(Opcode.LOAD, 1, -1, TamRegister.ST),
        Instruction.literal(0),
        Instruction.call(Primitive.GE),
        new Instruction(Opcode.LOAD, 1, -2, TamRegister.ST),
        Instruction.literal(last),
        Instruction.call(Primitive.LE),
        Instruction.call(Primitive.AND),
        new Instruction(Opcode.JUMPIF, 0, trap));
  }

  /** The range check that starts at an address, or null. */
  private static RangeCheck at(Instruction[] code, int start) {
    if (start < 0 || start + LENGTH > code.length || code[start].r() != TamRegister.ST) {
      return null;
    }
    List<Instruction> found = Arrays.asList(code).subList(start, start + LENGTH);
    for (RangeCheck check : values()) {
      if (check.instructions(found.get(PLACE_OF_LAST).d()).equals(found)) {
        return check;
      }
    }
    return null;
  }

  /** The fault for a jump out of the code, if that jump ends a range check. */
  static Optional<Fault> failure(TamMachine machine) {
    int start = machine.pc() + 1 - LENGTH;
    RangeCheck check = at(machine.code, start);
    if (check == null || machine.st == 0) {
      return Optional.empty();
    }
    int value = machine.memory[machine.st - 1];
    int last = machine.code[start + PLACE_OF_LAST].d();
    return Optional.of(
        check == SUBSCRIPT ? Faults.subscript(value, last) : Faults.notACharacter(value, last));
  }
}
