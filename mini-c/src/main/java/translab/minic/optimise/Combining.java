package translab.minic.optimise;

import java.util.BitSet;
import translab.minic.flow.FlowFunction;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Binary;
import translab.minic.ir.Instruction.Branch;
import translab.minic.ir.Instruction.Copy;
import translab.minic.ir.Instruction.Unary;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Constant;
import translab.minic.ir.Operand.Register;
import translab.minic.ir.Operator;
import translab.minic.ir.UnaryOperation;
import translab.minic.optimise.AvailableExpressions.Expression;
import translab.minic.optimise.AvailableExpressions.HeldIn;

/** Simplifies an instruction together with the available expression that computed its operand. */
final class Combining {
  private Combining() {}

  static boolean run(FlowFunction function) {
    BitSet wanted = new BitSet();
    for (Instruction instruction : function.instructions()) {
      if (mayCombine(instruction) && instruction.operands().get(0) instanceof Register operand) {
        wanted.set(operand.number());
      }
    }
    BitSet candidates = new BitSet();
    for (Instruction instruction : function.instructions()) {
      if (mayBeCombined(instruction) && wanted.get(instruction.result().number())) {
        candidates.set(instruction.result().number());
      }
    }
    return !candidates.isEmpty()
        && Rewriting.apply(function, new AvailableExpressions(candidates::get), Combining::combine);
  }

  private static boolean mayCombine(Instruction second) {
    return second instanceof Branch
        || (second instanceof Unary it && it.operation() == UnaryOperation.TRUNCATE)
        || addsConstant(second);
  }

  private static boolean mayBeCombined(Instruction first) {
    return first instanceof Unary
        || (first instanceof Binary it && it.operator().isComparison())
        || addsConstant(first);
  }

  private static boolean addsConstant(Instruction instruction) {
    return instruction instanceof Binary it
        && it.operator() == Operator.ADD
        && it.right() instanceof Constant;
  }

  /** Gives back the same instruction if no rule fits. */
  private static Instruction combine(Instruction instruction, Facts<Expression> available) {
    if (instruction instanceof Branch it
        && it.right() instanceof Constant right
        && right.value() == 0) {
      return testOfComparison(it, definition(it.left(), available));
    } else if (instruction instanceof Unary it && it.operation() == UnaryOperation.TRUNCATE) {
      return truncatedExtension(it, definition(it.operand(), available));
    } else if (instruction instanceof Binary it && it.right() instanceof Constant right) {
      return twoConstants(it, right, definition(it.left(), available));
    }
    return instruction;
  }

  /** {@code t = a < b; if t != 0} becomes {@code if a < b}. */
  private static Instruction testOfComparison(Branch branch, Instruction earlier) {
    boolean isTest = branch.comparison() == Operator.NOT_EQUAL;
    boolean isOpposite = branch.comparison() == Operator.EQUAL;
    if ((isTest || isOpposite) && earlier instanceof Binary it && it.operator().isComparison()) {
      int ifTrue = isTest ? branch.ifTrue() : branch.ifFalse();
      int ifFalse = isTest ? branch.ifFalse() : branch.ifTrue();
      return new Branch(it.left(), it.operator(), it.right(), ifTrue, ifFalse, branch.span());
    }
    return branch;
  }

  /** {@code (char) (int) c} becomes {@code c}. */
  private static Instruction truncatedExtension(Unary truncation, Instruction earlier) {
    if (earlier instanceof Unary it
        && (it.operation() == UnaryOperation.SIGN_EXTEND
            || it.operation() == UnaryOperation.ZERO_EXTEND)
        && it.operand().type() == truncation.result().type()) {
      return new Copy(truncation.result(), it.operand(), truncation.span());
    }
    return truncation;
  }

  /** {@code (x + 1) + 2} becomes {@code x + 3}. */
  private static Instruction twoConstants(Binary second, Constant b, Instruction earlier) {
    if (second.operator() == Operator.ADD
        && !b.type().isReal()
        && earlier instanceof Binary first
        && first.operator() == Operator.ADD
        && first.right() instanceof Constant a) {
      Constant both = new Constant(b.type(), a.value() + b.value());
      return new Binary(second.result(), first.left(), Operator.ADD, both, second.span());
    }
    return second;
  }

  private static Instruction definition(Operand operand, Facts<Expression> available) {
    Expression found = available.mentions(operand) ? available.find(new HeldIn(operand)) : null;
    return found == null ? null : found.instruction();
  }
}
