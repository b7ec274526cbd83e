package translab.automata.show;

import java.util.ArrayList;
import java.util.List;

/**
 * A table and a graph that grow step by step. Each row, node and edge belongs to the latest step.
 */
public final class Construction {
  /** The nodes are those that the step is about. */
  public record Step(String text, List<Integer> nodes) {}

  /** A cell may have several lines. */
  public record Row(int step, List<String> cells) {}

  /** A node with lines is a box, and one without is a circle. The first node is the start. */
  public record Node(int step, String name, List<String> lines, boolean isAccepting) {}

  public record Edge(int step, int from, int to, String label) {}

  /** The word for it after {@code --show}. */
  public final String word;

  public final String title;
  public final List<String> headings = new ArrayList<>();
  public final List<Step> steps = new ArrayList<>();
  public final List<Row> rows = new ArrayList<>();
  public final List<Node> nodes = new ArrayList<>();
  public final List<Edge> edges = new ArrayList<>();

  public Construction(String word, String title, String... headings) {
    this.word = word;
    this.title = title;
    this.headings.addAll(List.of(headings));
  }

  public void step(String text, Integer... about) {
    steps.add(new Step(text, List.of(about)));
  }

  public void row(List<String> cells) {
    rows.add(new Row(steps.size() - 1, cells));
  }

  public void row(String... cells) {
    row(List.of(cells));
  }

  public void node(String name, List<String> lines, boolean isAccepting) {
    nodes.add(new Node(steps.size() - 1, name, lines, isAccepting));
  }

  public void edge(int from, int to, String label) {
    edges.add(new Edge(steps.size() - 1, from, to, label));
  }

  /** Shows the whole graph of another construction, from the start. */
  Construction over(Construction other) {
    other.nodes.forEach(it -> nodes.add(new Node(0, it.name(), it.lines(), it.isAccepting())));
    other.edges.forEach(it -> edges.add(new Edge(0, it.from(), it.to(), it.label())));
    return this;
  }
}
