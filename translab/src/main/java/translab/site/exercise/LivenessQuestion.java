package translab.site.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import translab.automata.show.Construction;
import translab.minic.flow.Block;
import translab.minic.flow.FlowGraph;
import translab.minic.flow.IntSet;
import translab.minic.flow.Solution;
import translab.minic.ir.Instruction;
import translab.minic.ir.Operand;
import translab.minic.ir.Operand.Register;
import translab.minic.ir.Operator;
import translab.minic.ir.Printer;
import translab.minic.ir.Type;
import translab.minic.ir.Value;
import translab.minic.optimise.Liveness;

/**
 * A loop with a branch in it, for mini-c's analysis. It is dull unless one pass backwards is not
 * enough, and exactly one assignment is dead.
 */
final class LivenessQuestion {
  private static final List<Register> VARIABLES =
      IntStream.range(0, 5)
          .mapToObj(i -> new Register(i, Type.I32, "" + (char) ('a' + i)))
          .toList();

  private final Liveness liveness = new Liveness();
  private final Random random;
  private final List<Block<Instruction>> blocks = new ArrayList<>();

  private LivenessQuestion(Random random) {
    this.random = random;
    block(2, new Instruction.Jump(2, null));
    block(1, branch(3, 4));
    block(1 + random.nextInt(2), new Instruction.Jump(4, null));
    block(2, branch(2 + random.nextInt(2), 5));
    block(1, new Instruction.Return(Value.scalar(variable()), null));
  }

  static Optional<Question> make(Random random) {
    return new LivenessQuestion(random).question();
  }

  private Register variable() {
    return VARIABLES.get(random.nextInt(VARIABLES.size()));
  }

  private Instruction branch(int ifTrue, int ifFalse) {
    return new Instruction.Branch(
        variable(),
        Operator.LESS,
        new Operand.Constant(Type.I32, 10L * (1 + random.nextInt(9))),
        ifTrue,
        ifFalse,
        null);
  }

  private void block(int assignments, Instruction last) {
    Block<Instruction> block = new Block<>(blocks.size() + 1);
    for (int i = 0; i < assignments; i++) {
      Operand right =
          random.nextInt(3) == 0
              ? new Operand.Constant(Type.I32, 2L + random.nextInt(3))
              : variable();
      block
          .code()
          .add(
              new Instruction.Binary(
                  variable(),
                  variable(),
                  random.nextBoolean() ? Operator.ADD : Operator.MULTIPLY,
                  right,
                  null));
    }
    block.code().add(last);
    blocks.add(block);
  }

  private static String text(Instruction instruction) {
    return Printer.print(instruction).replaceAll("\\.\\d|:i32", "");
  }

  private static String names(IntSet set) {
    return VARIABLES.stream()
        .filter(it -> set.contains(it.number()))
        .map(Register::name)
        .collect(joining(", ", "{", "}"));
  }

  private Optional<Question> question() {
    Solution<Instruction, IntSet> solution =
        Solution.solve(new FlowGraph<>(blocks, it -> it.last().targets()), liveness);
    Construction each =
        new Construction(
            "", "Each instruction", "block", "instruction", "live before", "live after");
    List<String> dead = new ArrayList<>();
    StringBuilder code = new StringBuilder();
    for (Block<Instruction> block : blocks) {
      code.append("L" + block.label() + ":\n");
      List<IntSet> live = new ArrayList<>(List.of(solution.entering(block)));
      for (int i = block.code().size() - 1; i >= 0; i--) {
        live.add(0, liveness.transfer(block.code().get(i), live.get(0)));
      }
      for (int i = 0; i < block.code().size(); i++) {
        Instruction instruction = block.code().get(i);
        code.append("    " + text(instruction) + "\n");
        each.row(
            i == 0 ? "L" + block.label() : "",
            text(instruction),
            names(live.get(i)),
            names(live.get(i + 1)));
        if (instruction.result() != null
            && !live.get(i + 1).contains(instruction.result().number())) {
          dead.add(text(instruction) + ", in L" + block.label());
        }
      }
    }
    Construction rounds = rounds();
    if (dead.size() != 1
        || rounds.rows.size() <= blocks.size()
        || solution.leaving(blocks.get(0)).toList().size() > 3) {
      return Optional.empty();
    }
    return Optional.of(
        new Question(
            List.of(
                "Here is a function in three-address code. It starts at L1.",
                new Question.Code(code.toString()),
                "(a) Find the variables that are live at the start and at the end of each block. Begin with empty sets, take the blocks from the last to the first, and show each round that changes something.",
                "(b) Give the live variables after each instruction. Which assignment is dead?"),
            List.of(
                "At the end of a block, those variables are live that are live at the start of a successor.",
                rounds,
                each,
                "The dead assignment is " + dead.get(0) + ".")));
  }

  /** The rounds as a person does them. Only the last, which changes nothing, is left out. */
  private Construction rounds() {
    Construction table =
        new Construction(
            "", "The rounds", "round", "block", "live at the end", "live at the start");
    List<IntSet> starts = new ArrayList<>(Collections.nCopies(blocks.size(), IntSet.EMPTY));
    List<List<String>> before = List.of();
    for (int round = 1; ; round++) {
      List<List<String>> rows = new ArrayList<>();
      for (int i = blocks.size() - 1; i >= 0; i--) {
        IntSet end =
            blocks.get(i).successors().stream()
                .map(it -> starts.get(it.index()))
                .reduce(IntSet.EMPTY, liveness::meet);
        starts.set(i, liveness.across(blocks.get(i), end));
        rows.add(List.of("L" + (i + 1), names(end), names(starts.get(i))));
      }
      if (rows.equals(before)) {
        return table;
      }
      for (List<String> row : rows) {
        table.row("" + round, row.get(0), row.get(1), row.get(2));
      }
      before = rows;
    }
  }
}
