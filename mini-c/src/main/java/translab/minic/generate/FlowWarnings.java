package translab.minic.generate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import translab.minic.flow.Analysis;
import translab.minic.flow.Block;
import translab.minic.flow.FlowFunction;
import translab.minic.flow.FlowGraph;
import translab.minic.flow.IntSet;
import translab.minic.flow.Solution;
import translab.minic.ir.Function;
import translab.minic.ir.Instruction;
import translab.minic.ir.Operand;
import translab.minic.ir.Unit;
import translab.minic.ir.Value;
import translab.minic.ir.Variable;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Span;
import translab.support.text.Text;
import translab.support.tool.Job;

/**
 * The warnings that need a flow graph: a path without {@code return}, and a variable that is read
 * before it is set. The fact is the set of the registers that have no value on any path.
 */
public final class FlowWarnings implements Analysis<Instruction, IntSet> {
  private final Function function;
  private final FlowGraph<Instruction> graph;
  private final Set<String> noReturn;

  private FlowWarnings(Function function, Set<String> noReturn) {
    this.function = function;
    this.graph = new FlowFunction(function).graph();
    this.noReturn = noReturn;
  }

  /** The set has the functions that are declared never to return. */
  public static void check(Unit unit, Set<String> declared, Job job) {
    Set<String> noReturn = new HashSet<>(declared);
    unit.functions().forEach(function -> new FlowWarnings(function, noReturn).check(job));
  }

  private void check(Job job) {
    Solution<Instruction, IntSet> solution = Solution.solve(graph, this);
    Set<Integer> reported = new HashSet<>();
    boolean returns = false;
    for (Block<Instruction> block : graph.blocks()) {
      IntSet unset = solution.entering(block);
      for (Instruction instruction : block.code()) {
        if (unset == null || stops(instruction)) {
          break;
        }
        for (Operand operand : instruction.operands()) {
          if (isIn(operand, unset)
              && operand instanceof Operand.Register variable
              && variable.name() != null
              && reported.add(variable.number())) {
            job.report(readTooEarly(variable, instruction.span()));
          }
        }
        unset = transfer(instruction, unset);
        returns |= instruction instanceof Instruction.Return;
        if (instruction instanceof Instruction.Return exit
            && exit.value() == null
            && function.result() != null) {
          job.report(missingReturn(exit.span()));
        }
      }
    }
    if (!returns) {
      noReturn.add(function.name());
    }
  }

  private static Diagnostic readTooEarly(Operand.Register variable, Span span) {
    return Diagnostic.warning(
            span, Text.quote(variable.name()) + " is used here, but has not been given a value")
        .help("give it one where it is declared");
  }

  private Diagnostic missingReturn(Span span) {
    return Diagnostic.warning(
            span, Text.quote(function.name()) + " can reach its end without returning a value")
        .help("end every path with a 'return', or make the function 'void'");
  }

  private boolean stops(Instruction instruction) {
    return instruction instanceof Instruction.Call call && noReturn.contains(call.name());
  }

  private static boolean isIn(Operand operand, IntSet registers) {
    return operand instanceof Operand.Register register && registers.contains(register.number());
  }

  @Override
  public Direction direction() {
    return Direction.FORWARD;
  }

  @Override
  public IntSet start() {
    IntSet unset = IntSet.EMPTY;
    for (Variable variable : function.variables()) {
      if (variable.place() instanceof Operand.Register register) {
        unset = unset.with(register.number());
      }
    }
    for (Value parameter : function.parameters()) {
      if (parameter.operand() instanceof Operand.Register register) {
        unset = unset.without(register.number());
      }
    }
    return unset;
  }

  @Override
  public IntSet meet(IntSet known, IntSet other) {
    return known.intersection(other);
  }

  /** {@code total += i} gives no value to a total that had none. */
  @Override
  public IntSet transfer(Instruction instruction, IntSet unset) {
    Operand.Register result = instruction.result();
    if (result == null) {
      return unset;
    }
    boolean passesOn =
        !(instruction instanceof Instruction.Call)
            && instruction.operands().stream().anyMatch(operand -> isIn(operand, unset));
    return passesOn ? unset.with(result.number()) : unset.without(result.number());
  }

  /** {@code while (1)} is never left by its test, and {@code exit} never comes back. */
  @Override
  public List<Block<Instruction>> next(Block<Instruction> block, IntSet unset) {
    if (block.code().stream().anyMatch(this::stops)) {
      return List.of();
    } else if (block.last() instanceof Instruction.Branch branch
        && branch.left() instanceof Operand.Constant left
        && branch.right() instanceof Operand.Constant right) {
      boolean holds = branch.comparison().apply(left.type(), left.value(), right.value()) != 0;
      return List.of(graph.block(holds ? branch.ifTrue() : branch.ifFalse()));
    }
    return block.successors();
  }
}
