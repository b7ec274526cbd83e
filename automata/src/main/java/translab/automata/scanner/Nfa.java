package translab.automata.scanner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.automata.grammar.Rejected;

/** A nondeterministic automaton. Its states are numbers, and it starts in state 0. */
public final class Nfa {
  public static final int NO_TOKEN = -1;
  static final int MOST_STATES = 20_000;

  /** The characters are null for an ε-edge. */
  public record Edge(int from, CharSet characters, int to) {
    public boolean isEpsilon() {
      return characters == null;
    }
  }

  private final List<List<Edge>> edges = new ArrayList<>();
  private final Map<Integer, Integer> tokens = new HashMap<>();

  public static Rejected tooLarge() {
    return new Rejected(null, "the NFA would have more than 20,000 states", null);
  }

  int newState() {
    if (size() == MOST_STATES) {
      throw tooLarge();
    }
    edges.add(new ArrayList<>());
    return size() - 1;
  }

  void addEdge(int from, CharSet characters, int to) {
    edges.get(from).add(new Edge(from, characters, to));
  }

  void accept(int state, int token) {
    tokens.put(state, token);
  }

  public int size() {
    return edges.size();
  }

  public List<Edge> edgesFrom(int state) {
    return edges.get(state);
  }

  /** The number of the token that a state accepts, or {@link #NO_TOKEN}. */
  public int tokenOf(int state) {
    return tokens.getOrDefault(state, NO_TOKEN);
  }

  /** The classes of characters that the edges tell apart, in order. */
  public List<CharSet> alphabet() {
    return CharSet.classes(
        edges.stream()
            .flatMap(List::stream)
            .filter(edge -> !edge.isEpsilon())
            .map(Edge::characters)
            .distinct()
            .toList());
  }
}
