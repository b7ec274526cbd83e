package translab.site.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import translab.automata.show.Construction;
import translab.minic.allocate.Node;
import translab.minic.allocate.PlainGraph;

/**
 * A graph for mini-c's allocator, with three colours. It is dull unless simplifying removes some
 * nodes, and then gets stuck once, where the costs leave one clear choice.
 */
final class ColouringQuestion {
  private static final int K = 3;
  private static final int NODES = 7;

  private ColouringQuestion() {}

  static Optional<Question> make(Random random) {
    PlainGraph graph = new PlainGraph(K);
    for (int i = 0; i < NODES; i++) {
      Node node = graph.add("" + (char) ('a' + i), 1 + random.nextInt(20));
      graph.nodes.subList(0, i).stream()
          .filter(other -> random.nextInt(100) < 55)
          .forEach(other -> graph.join(node, other));
    }
    List<Node> order = graph.colour();
    Construction simplify = new Construction("", "Simplify", "remove", "neighbours left", "reason");
    Set<Node> left = new HashSet<>(graph.nodes);
    List<Node> candidates = new ArrayList<>();
    for (Node node : order) {
      boolean isStuck = degree(node, left) >= K;
      if (isStuck ? !isClearlyCheapest(node, left) : !isFirstOfTheEasy(node, left)) {
        return Optional.empty();
      }
      candidates.addAll(isStuck ? List.of(node) : List.of());
      simplify.row(
          name(node),
          names(node.neighbours().stream().filter(left::contains)),
          isStuck
              ? "all have 3 or more; it has the lowest cost for its degree, "
                  + (int) node.cost()
                  + "/"
                  + degree(node, left)
              : "fewer than 3");
      left.remove(node);
    }
    if (candidates.size() != 1
        || candidates.contains(order.get(0))
        || graph.nodes.stream().anyMatch(it -> it.neighbours().size() < 2)) {
      return Optional.empty();
    }
    Node candidate = candidates.get(0);
    Construction given =
        new Construction("", "The graph", "variable", "interferes with", "cost of spilling");
    graph.nodes.forEach(
        it -> given.row(name(it), names(it.neighbours().stream()), "" + (int) it.cost()));
    return Optional.of(
        new Question(
            List.of(
                "Allocate the registers R1, R2 and R3 to these variables, by optimistic colouring.",
                given,
                "(a) Draw the graph, and simplify it. Count only the neighbours that have not been removed. Of the nodes with fewer than 3, remove the first in the alphabet. If there is none, remove the node with the lowest cost divided by its number of neighbours.",
                "(b) Select the colours, taking the lowest free register each time. Is a variable spilled?"),
            List.of(
                simplify,
                select(order),
                candidate.colour() == Node.NO_COLOUR
                    ? name(candidate) + " is spilled."
                    : "Nothing is spilled, because some neighbours of "
                        + name(candidate)
                        + " share a register.")));
  }

  /**
   * The order decides what is spilled, so the allocator's must be the one that the question asks
   * for.
   */
  private static boolean isFirstOfTheEasy(Node node, Set<Node> left) {
    return left.stream()
        .noneMatch(it -> degree(it, left) < K && name(it).compareTo(name(node)) < 0);
  }

  private static boolean isClearlyCheapest(Node node, Set<Node> left) {
    return left.stream()
        .allMatch(
            it ->
                it.equals(node)
                    || (degree(it, left) >= K
                        && it.cost() / degree(it, left) > node.cost() / degree(node, left)));
  }

  private static long degree(Node node, Set<Node> left) {
    return node.neighbours().stream().filter(left::contains).count();
  }

  private static Construction select(List<Node> order) {
    Construction select = new Construction("", "Select", "put back", "its neighbours have", "gets");
    for (int i = order.size() - 1; i >= 0; i--) {
      Node node = order.get(i);
      Stream<Node> coloured =
          order.subList(i + 1, order.size()).stream()
              .filter(node.neighbours()::contains)
              .filter(it -> it.colour() != Node.NO_COLOUR);
      select.row(
          name(node),
          coloured.map(it -> name(it) + ": " + register(it)).sorted().collect(joining(", ")),
          register(node));
    }
    return select;
  }

  private static String register(Node node) {
    return node.colour() == Node.NO_COLOUR
        ? "none"
        : "R" + (node.colours().indexOf(node.colour()) + 1);
  }

  private static String name(Node node) {
    return node.register().name();
  }

  private static String names(Stream<Node> nodes) {
    return nodes.map(ColouringQuestion::name).sorted().collect(joining(", "));
  }
}
