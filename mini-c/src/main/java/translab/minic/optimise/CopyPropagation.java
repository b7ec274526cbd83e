package translab.minic.optimise;

import java.util.List;
import translab.minic.flow.FlowFunction;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Copy;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Register;

/**
 * After {@code x = y}, reads y in place of x for as long as neither is assigned. The copy is then
 * often dead.
 */
public final class CopyPropagation implements Availability<CopyPropagation.Same> {
  /** The fact that a register is still a copy of another. */
  public record Same(Register copy, Register original) {
    @Override
    public String toString() {
      return copy + " = " + original;
    }
  }

  /** The key of the fact that says what a register is a copy of. */
  private record CopyIn(Operand register) {}

  @Override
  public List<?> keys(Same fact) {
    return List.of(new CopyIn(fact.copy()), fact.copy(), fact.original());
  }

  static boolean run(FlowFunction function) {
    return function.has(it -> it instanceof Copy copy && copy.value() instanceof Register)
        && Rewriting.apply(function, new CopyPropagation(), CopyPropagation::improve);
  }

  private static Instruction improve(Instruction instruction, Facts<Same> copies) {
    return isRedundant(instruction, copies) ? null : propagate(instruction, copies);
  }

  private static Instruction propagate(Instruction instruction, Facts<Same> copies) {
    return Substitution.ofOperands(instruction, operand -> original(operand, copies));
  }

  /** Whether this is a copy between registers that are equal already. */
  private static boolean isRedundant(Instruction instruction, Facts<Same> copies) {
    return instruction instanceof Copy copy
        && original(copy.result(), copies).equals(original(copy.value(), copies));
  }

  private static Operand original(Operand operand, Facts<Same> copies) {
    Same same = copies.mentions(operand) ? copies.find(new CopyIn(operand)) : null;
    return same == null ? operand : original(same.original(), copies);
  }

  @Override
  public Facts<Same> transfer(Instruction instruction, Facts<Same> copies) {
    Register result = instruction.result();
    if (result == null || isRedundant(instruction, copies)) {
      return copies;
    }
    copies = copies.without(result);
    return instruction instanceof Copy copy && copy.value() instanceof Register original
        ? copies.with(new Same(result, original))
        : copies;
  }
}
