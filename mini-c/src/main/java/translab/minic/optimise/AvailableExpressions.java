package translab.minic.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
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

  /** The key of the expression that a register holds. */
  record HeldIn(Operand register) {}

  private final IntPredicate matters;

  public AvailableExpressions() {
    this(register -> true);
  }

  /** To save time, a pass may leave out the registers that it will never ask about. */
  AvailableExpressions(IntPredicate matters) {
    this.matters = matters;
  }

  @Override
  public List<?> keys(Expression fact) {
    List<Object> keys =
        new ArrayList<>(List.of(fact.result(), new HeldIn(fact.result()), fact.computation()));
    keys.addAll(fact.computation().operands());
    keys.removeIf(key -> key instanceof Operand && !(key instanceof Register));
    return keys;
  }

  @Override
  public Facts<Expression> transfer(Instruction instruction, Facts<Expression> available) {
    Register result = instruction.result();
    if (result == null) {
      return available;
    }
    available = available.without(result);
    Computation computed = matters.test(result.number()) ? Computation.of(instruction) : null;
    return computed == null || computed.operands().contains(result)
        ? available
        : available.with(new Expression(result, computed));
  }
}
