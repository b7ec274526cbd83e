package translab.minic.optimise;

import translab.minic.flow.FlowFunction;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Copy;
import translab.minic.optimise.AvailableExpressions.Computation;
import translab.minic.optimise.AvailableExpressions.Expression;

/** Replaces the computation of an available expression with a copy of the earlier result. */
final class CommonSubexpressions {
  private CommonSubexpressions() {}

  static boolean run(FlowFunction function) {
    return Rewriting.apply(function, new AvailableExpressions(), CommonSubexpressions::reuse);
  }

  private static Instruction reuse(Instruction instruction, Facts<Expression> available) {
    Computation wanted = Computation.of(instruction);
    Expression earlier = wanted == null ? null : available.find(wanted);
    return earlier == null
        ? instruction
        : new Copy(instruction.result(), earlier.result(), instruction.span());
  }
}
