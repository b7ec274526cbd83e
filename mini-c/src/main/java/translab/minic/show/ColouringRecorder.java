package translab.minic.show;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import translab.minic.allocate.Allocator;
import translab.minic.allocate.InterferenceGraph;
import translab.minic.allocate.Node;
import translab.minic.ir.Type;
import translab.minic.show.ColouringView.Action;
import translab.minic.show.ColouringView.Step;
import translab.minic.show.ColouringView.Vertex;
import translab.minic.x86.Registers;

/** Watches the register allocator, and makes a view of each attempt. */
final class ColouringRecorder implements Allocator.Listener {
  private final String function;
  private final List<ColouringView> views = new ArrayList<>();
  private final Map<Node, Integer> positions = new LinkedHashMap<>();
  private List<Vertex> uncoloured;

  ColouringRecorder(String function) {
    this.function = function;
  }

  List<ColouringView> views() {
    return views;
  }

  @Override
  public void built(InterferenceGraph graph) {
    positions.clear();
    graph.nodes().forEach(node -> positions.put(node, positions.size()));
    uncoloured = graph.nodes().stream().map(this::vertex).toList();
  }

  private Vertex vertex(Node node) {
    List<Integer> neighbours = node.neighbours().stream().map(positions::get).sorted().toList();
    List<String> forbidden =
        node.colours().stream().filter(node::forbids).map(ColouringRecorder::real).toList();
    return new Vertex(name(node), neighbours, forbidden, node.cost(), null);
  }

  @Override
  public void coloured(List<Node> removed) {
    List<Vertex> vertices = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    positions.forEach(
        (node, position) -> {
          Vertex it = uncoloured.get(position);
          Node merged = node.representative();
          vertices.add(
              new Vertex(
                  it.name(), it.neighbours(), it.forbidden(), it.cost(), real(merged.colour())));
          if (merged != node) {
            steps.add(new Step(Action.COALESCE, position, name(merged)));
          }
        });
    addRemovals(removed, steps);
    for (int i = removed.size() - 1; i >= 0; i--) {
      String colour = real(removed.get(i).colour());
      steps.add(
          new Step(
              colour == null ? Action.SPILL : Action.SELECT,
              positions.get(removed.get(i)),
              colour));
    }
    views.add(new ColouringView(function, views.size() + 1, vertices, steps));
  }

  private void addRemovals(List<Node> removed, List<Step> steps) {
    Set<Node> gone = new HashSet<>();
    for (Node node : removed) {
      long degree = node.degree() - node.neighbours().stream().filter(gone::contains).count();
      Action action = degree < node.colours().size() ? Action.SIMPLIFY : Action.POTENTIAL_SPILL;
      steps.add(new Step(action, positions.get(node), null));
      gone.add(node);
    }
  }

  private static String name(Node node) {
    return node.isVirtual()
        ? node.register().toString().substring("%".length())
        : real(node.colour());
  }

  static String real(int colour) {
    return colour == Node.NO_COLOUR ? null : Registers.name(colour, Type.I64);
  }
}
