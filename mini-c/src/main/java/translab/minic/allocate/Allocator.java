package translab.minic.allocate;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import translab.minic.flow.Block;
import translab.minic.flow.FlowGraph;
import translab.minic.flow.IntSet;
import translab.minic.flow.Loop;
import translab.minic.x86.Operation;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Routine;

/** Gives every virtual register of a routine a register of the processor, or a place in memory. */
public final class Allocator {
  /** Is shown each attempt to colour. */
  public interface Listener {
    Listener NONE = new Listener() {};

    default void built(InterferenceGraph graph) {}

    /** The list has the nodes that coalescing left, in the order in which they were removed. */
    default void coloured(List<Node> removed) {}
  }

  /** A value of K that leaves no register out. */
  public static final int ALL_REGISTERS = 16;

  private Allocator() {}

  public static void allocate(Routine routine, Listener listener) {
    allocate(routine, ALL_REGISTERS, listener);
  }

  /** Uses only k registers of each kind. One instruction can need three. */
  public static void allocate(Routine routine, int k, Listener listener) {
    int firstSpillTemporary = routine.registerCount();
    double[] weights = blockWeights(routine.graph());
    Spilling.spill(routine, Pressure.excess(routine, weights), number -> number);
    while (true) {
      InterferenceGraph graph = new InterferenceGraph(routine, weights, firstSpillTemporary, k);
      listener.built(graph);
      Coalescing.coalesce(graph);
      listener.coloured(Colouring.colour(graph.nodes()));
      graph.nodes().forEach(Allocator::checkSpillable);
      IntSet uncoloured = graph.uncoloured();
      if (uncoloured.isEmpty()) {
        assign(routine, graph);
        return;
      }
      Spilling.spill(routine, uncoloured, number -> graph.node(number).register().number());
    }
  }

  /** Without this, a mistake in the colouring would make the allocator spill for ever. */
  private static void checkSpillable(Node node) {
    if (node.colour == Node.NO_COLOUR && Double.isInfinite(node.cost)) {
      throw new IllegalStateException("a register that cannot be spilled got no colour");
    }
  }

  /** A guess at how often each block runs: ten times as often for each loop around it. */
  private static double[] blockWeights(FlowGraph<Operation> graph) {
    double[] weights = new double[graph.blocks().size()];
    Arrays.fill(weights, 1);
    for (Loop<Operation> loop : Loop.findAll(graph)) {
      loop.blocks().forEach(it -> weights[it.index()] = Math.min(10 * weights[it.index()], 1e30));
    }
    return weights;
  }

  private static void assign(Routine routine, InterferenceGraph graph) {
    UnaryOperator<Reg> colour = it -> new Reg(graph.node(it.number()).colour, it.type());
    for (Block<Operation> block : routine.graph().blocks()) {
      block.code().replaceAll(operation -> operation.map(colour));
      block.code().removeIf(Allocator::isMoveToItself);
    }
  }

  private static boolean isMoveToItself(Operation it) {
    return it.movedRegister() != null && it.movedRegister().number() == it.written().number();
  }
}
