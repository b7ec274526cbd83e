package translab.minic.optimise;

import java.util.ArrayList;
import java.util.List;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Binary;
import translab.minic.ir.Instruction.Unary;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Register;
import translab.minic.ir.Operator;
import translab.minic.ir.Printer;
import translab.minic.ir.Type;
import translab.minic.ir.UnaryOperation;

/**
 * Finds the available expressions: computations that every path has made, and whose operands and
 * result have not been assigned since.
 */
public final class AvailableExpressions implements Availability<AvailableExpressions.Expression> {
  /** What a {@link Unary} or {@link Binary} computes. */
  record Computation(Object operator, List<Operand> operands, Type type) {
    /** Null for an instruction of another kind. */
    static Computation of(Instruction instruction) {
      if (instruction instanceof Binary it) {
        return new Computation(it.operator(), it.operands(), it.result().type());
      }
      return instruction instanceof Unary it
          ? new Computation(it.operation(), it.operands(), it.result().type())
          : null;
    }
  }

  /** The fact that a register holds the value of a computation. */
  public record Expression(Register result, Computation computation) {
    /** An instruction that makes it true. */
    Instruction instruction() {
      List<Operand> operands = computation.operands();
      return computation.operator() instanceof Operator operator
          ? new Binary(result, operands.get(0), operator, operands.get(1), null)
          : new Unary(result, (UnaryOperation) computation.operator(), operands.get(0), null);
    }

    @Override
    public String toString() {
      return Printer.print(instruction());
    }
  }

  /** The key of the expression that a register holds. The register itself is that of its uses. */
  record HeldIn(Register register) {}

  @Override
  public List<?> keys(Expression fact) {
    List<Object> keys = new ArrayList<>(List.of(new HeldIn(fact.result()), fact.computation()));
    fact.computation().operands().stream().filter(Register.class::isInstance).forEach(keys::add);
    return keys;
  }

  @Override
  public Facts<Expression> transfer(Instruction instruction, Facts<Expression> available) {
    Register result = instruction.result();
    if (result == null) {
      return available;
    }
    available = available.without(result).without(new HeldIn(result));
    Computation computed = Computation.of(instruction);
    return computed == null || computed.operands().contains(result)
        ? available
        : available.with(new Expression(result, computed));
  }
}
