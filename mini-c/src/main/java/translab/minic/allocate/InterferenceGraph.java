package translab.minic.allocate;

import java.util.ArrayList;
import java.util.List;
import translab.minic.flow.Block;
import translab.minic.flow.IntSet;
import translab.minic.flow.Solution;
import translab.minic.ir.Type;
import translab.minic.x86.Operation;
import translab.minic.x86.Place;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Registers;
import translab.minic.x86.Routine;

/**
 * Has an edge between two registers if one is written while the other is live. Such registers
 * cannot share a colour.
 */
public final class InterferenceGraph {
  record Move(Node from, Node to, double weight) {}

  private static final int LONGEST_ROW = 16;

  private final Palette integers;
  private final Palette reals;
  private final Node[] nodes;
  private final List<Move> moves = new ArrayList<>();
  private final LiveRegisters analysis = new LiveRegisters();

  InterferenceGraph(Routine routine, double[] weights, int firstSpillTemporary, int k) {
    integers = Palette.of(Registers.FOR_INTEGERS, k);
    reals = Palette.of(Registers.FOR_REALS, k);
    nodes = new Node[routine.registerCount()];
    for (int number = 0; number < Registers.FIRST_VIRTUAL; number++) {
      nodes[number] = newNode(new Reg(number, number < Registers.XMM0 ? Type.I64 : Type.F64));
    }
    for (Block<Operation> block : routine.graph().blocks()) {
      block.code().forEach(it -> addNodes(it, weights[block.index()], firstSpillTemporary));
    }
    Solution<Operation, IntSet> liveness = Solution.solve(routine.graph(), analysis);
    for (Block<Operation> block : routine.graph().blocks()) {
      IntSet live = liveness.entering(block);
      for (int i = block.code().size() - 1; i >= 0; i--) {
        addEdges(block.code().get(i), live, holdersOfSameValue(block.code(), i));
        live = analysis.transfer(block.code().get(i), live);
      }
    }
  }

  private Node newNode(Reg register) {
    return new Node(register, register.type().isReal() ? reals : integers);
  }

  private void addNodes(Operation operation, double weight, int firstSpillTemporary) {
    for (Place place : operation.places()) {
      for (Reg register : place.registers()) {
        int number = register.number();
        if (nodes[number] == null) {
          nodes[number] = newNode(register);
        }
        nodes[number].cost += number < firstSpillTemporary ? weight : Double.POSITIVE_INFINITY;
      }
    }
    if (operation.movedRegister() != null) {
      Node from = nodes[operation.movedRegister().number()];
      moves.add(new Move(from, nodes[operation.written().number()], weight));
    }
  }

  /** Registers that hold one value can share a colour: those of a row of moves from one source. */
  private static IntSet holdersOfSameValue(List<Operation> code, int position) {
    Reg source = code.get(position).movedRegister();
    if (source == null) {
      return IntSet.EMPTY;
    }
    IntSet holders = IntSet.EMPTY.with(source.number());
    for (int i = position - 1;
        i >= 0 && position - i < LONGEST_ROW && source.equals(code.get(i).movedRegister());
        i--) {
      holders = holders.with(code.get(i).written().number());
    }
    return holders;
  }

  private void addEdges(Operation operation, IntSet liveAfter, IntSet sameValue) {
    Reg written = operation.written();

    liveAfter.forEach(
        live -> {
          nodes[live].forbid(operation.alsoWrites());
          if (written != null && !sameValue.contains(live)) {
            nodes[live].addEdgeTo(nodes[written.number()]);
          }
        });
  }

  /** The virtual registers that have not been merged into others. */
  public List<Node> nodes() {
    List<Node> remaining = new ArrayList<>();
    for (Node node : nodes) {
      if (node != null && node.isVirtual() && node.mergedInto == null) {
        remaining.add(node);
      }
    }
    return remaining;
  }

  List<Move> moves() {
    return moves;
  }

  /** The node that stands for the register with this number. */
  Node node(int number) {
    return nodes[number].representative();
  }

  /** The numbers of the registers whose nodes have no colour. */
  IntSet uncoloured() {
    IntSet numbers = IntSet.EMPTY;
    for (int number = 0; number < nodes.length; number++) {
      if (nodes[number] != null && node(number).colour == Node.NO_COLOUR) {
        numbers = numbers.with(number);
      }
    }
    return numbers;
  }
}
