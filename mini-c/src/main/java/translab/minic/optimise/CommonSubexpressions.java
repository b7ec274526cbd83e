package translab.minic.optimise;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import translab.minic.flow.FlowFunction;
import translab.minic.ir.Instruction;
import translab.minic.ir.Instruction.Copy;
import translab.minic.ir.Operand.Register;
import translab.minic.optimise.AvailableExpressions.Computation;
import translab.minic.optimise.AvailableExpressions.Expression;

/** Replaces the computation of an available expression with a copy of the earlier result. */
final class CommonSubexpressions {
  private CommonSubexpressions() {}

  static boolean run(FlowFunction function) {
    BitSet repeated = resultsOfRepeats(function);
    return !repeated.isEmpty()
        && Rewriting.apply(
            function,
            new AvailableExpressions(repeated::get),
            (it, available) ->
                it.result() != null && repeated.get(it.result().number())
                    ? reuse(it, available)
                    : it);
  }

  /** The registers that get the value of a computation which stands more than once in the code. */
  private static BitSet resultsOfRepeats(FlowFunction function) {
    Map<Computation, Register> firstResults = new HashMap<>();
    BitSet results = new BitSet();
    for (Instruction instruction : function.instructions()) {
      Computation computed = Computation.of(instruction);
      Register first =
          computed == null ? null : firstResults.putIfAbsent(computed, instruction.result());
      if (first != null) {
        results.set(first.number());
        results.set(instruction.result().number());
      }
    }
    return results;
  }

  private static Instruction reuse(Instruction instruction, Facts<Expression> available) {
    Computation wanted = Computation.of(instruction);
    Expression earlier = wanted == null ? null : available.find(wanted);
    return earlier == null
        ? instruction
        : new Copy(instruction.result(), earlier.result(), instruction.span());
  }
}
