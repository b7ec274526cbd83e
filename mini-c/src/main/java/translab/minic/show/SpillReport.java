package translab.minic.show;

import java.util.List;
import translab.minic.show.ColouringView.Vertex;

/** Judges the register allocation of a whole program, independently of the allocator. */
final class SpillReport {
  private SpillReport() {}

  static String of(List<ColouringView> attempts) {
    long conflicts = 0;
    double cost = 0;
    for (ColouringView attempt : attempts) {
      // A node that was neither coalesced nor removed is a mistake too.
      conflicts +=
          attempt.nodes().size()
              - attempt.steps().stream().map(ColouringView.Step::node).distinct().count();
      for (Vertex node : attempt.nodes()) {
        conflicts += hasConflict(node, attempt.nodes()) ? 1 : 0;
        cost += node.register() == null ? node.cost() : 0;
      }
    }
    return "conflicts: " + conflicts + "\nspill cost: " + Math.round(cost) + "\n";
  }

  /** Whether a node has a register that it may not have, or that a neighbour has too. */
  private static boolean hasConflict(Vertex node, List<Vertex> nodes) {
    String register = node.register();
    return register != null
        && (node.forbidden().contains(register)
            || node.neighbours().stream()
                .anyMatch(it -> register.equals(nodes.get(it).register())));
  }
}
