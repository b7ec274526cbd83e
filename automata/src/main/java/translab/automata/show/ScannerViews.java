package translab.automata.show;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import translab.automata.scanner.CharSet;
import translab.automata.scanner.Dfa;
import translab.automata.scanner.Minimisation;
import translab.automata.scanner.Nfa;
import translab.automata.scanner.Scanner;

/** The three automata of one regular expression, or of one lexical state. */
record ScannerViews(Scanner.Automata automata, String suffix) {
  /** The rounds of minimising are shown for a DFA of at most this size. */
  private static final int SMALL = 60;

  /** A, B, ..., Z, AA, AB. */
  static String letter(int state) {
    return (state < 26 ? "" : letter(state / 26 - 1)) + (char) ('A' + state % 26);
  }

  private static String set(IntStream states, IntFunction<String> name) {
    return states.mapToObj(name).collect(joining(", ", "{", "}"));
  }

  private String accepts(int token) {
    return token == Nfa.NO_TOKEN ? "" : automata.rules().get(token).name();
  }

  Construction nfa() {
    Nfa nfa = automata.nfa();
    Construction view =
        new Construction("nfa", "Thompson's NFA" + suffix, "state", "edges", "accepts");
    List<List<Nfa.Edge>> byLaterEnd = new ArrayList<>();
    IntStream.range(0, nfa.size()).forEach(state -> byLaterEnd.add(new ArrayList<>()));
    for (int state = 0; state < nfa.size(); state++) {
      nfa.edgesFrom(state)
          .forEach(edge -> byLaterEnd.get(Math.max(edge.from(), edge.to())).add(edge));
      view.step(reason(state, byLaterEnd.get(state)), state);
      view.node("" + state, List.of(), nfa.tokenOf(state) != Nfa.NO_TOKEN);
      byLaterEnd.get(state).forEach(edge -> view.edge(edge.from(), edge.to(), label(edge)));
      String edges =
          nfa.edgesFrom(state).stream()
              .map(it -> label(it) + " → " + it.to())
              .collect(joining(", "));
      view.row("" + state, edges, accepts(nfa.tokenOf(state)));
    }
    return view;
  }

  private static String label(Nfa.Edge edge) {
    return edge.isEpsilon() ? "ε" : edge.characters().toString();
  }

  private static String reason(int state, List<Nfa.Edge> edges) {
    List<Nfa.Edge> entering = edges.stream().filter(edge -> edge.to() == state).toList();
    if (entering.isEmpty()) {
      return "State 0 is the start.";
    }
    String reason =
        entering.size() > 1
            ? "The ways join in state " + state + "."
            : entering.get(0).isEpsilon()
                ? "An ε-edge, which reads nothing, leads to state " + state + "."
                : "Reading " + label(entering.get(0)) + " leads to state " + state + ".";
    return reason
        + (entering.size() < edges.size() ? " An ε-edge goes back, for the repetition." : "");
  }

  Construction subsets() {
    Dfa dfa = automata.subsets();
    Construction view = table("subsets", "The subset construction", "NFA states", dfa);
    view.step(
        "A is the ε-closure of state 0: " + set(dfa.members(0).stream(), String::valueOf) + ".", 0);
    addNodes(view, dfa, 0, ScannerViews::letter);
    for (int state = 0; state < dfa.size(); state++) {
      for (var edge : edgesFrom(state, dfa).entrySet()) {
        int target = edge.getKey();
        view.step(
            "From %s on %s, move and ε-closure give %s. That is %s%s."
                .formatted(
                    letter(state),
                    edge.getValue(),
                    set(dfa.members(target).stream(), String::valueOf),
                    target < view.nodes.size() ? "" : "a new state, ",
                    letter(target)),
            state,
            target);
        addNodes(view, dfa, target, ScannerViews::letter);
        view.edge(state, target, edge.getValue().toString());
      }
      view.row(row(dfa, state, ScannerViews::letter, String::valueOf));
    }
    return view;
  }

  /** Empty for a large DFA. */
  Optional<Construction> groups(Construction subsets) {
    Dfa dfa = automata.subsets();
    if (dfa.size() > SMALL) {
      return Optional.empty();
    }
    Construction view =
        new Construction("groups", "Splitting the states into groups" + suffix, "round", "groups")
            .over(subsets);
    // The dead state has the number after the last. It is shown if a missing edge leads to it.
    int shown =
        dfa.size() + (IntStream.range(0, dfa.size()).anyMatch(it -> lacksAnEdge(it, dfa)) ? 1 : 0);
    Minimisation.minimise(
        dfa,
        groups -> {
          String text =
              Arrays.stream(groups, 0, shown)
                  .distinct()
                  .mapToObj(
                      group ->
                          set(
                              IntStream.range(0, shown).filter(it -> groups[it] == group),
                              it -> it == dfa.size() ? "dead" : letter(it)))
                  .collect(joining(" "));
          if (view.rows.isEmpty() || !view.rows.get(view.rows.size() - 1).cells().contains(text)) {
            view.step(
                (view.rows.isEmpty()
                        ? "States start together if they accept the same: "
                        : "States part if an input leads them to different groups. A missing edge leads to the dead state:  ")
                    + text);
            view.row("" + view.rows.size(), text);
          }
        });
    return Optional.of(view);
  }

  private static boolean lacksAnEdge(int state, Dfa dfa) {
    return IntStream.range(0, dfa.alphabet().size())
        .anyMatch(input -> dfa.target(state, input) == Dfa.DEAD);
  }

  Construction minimal() {
    Dfa dfa = automata.minimal();
    Construction view = table("minimal", "The minimal DFA", "group", dfa);
    view.step("Each group becomes one state.");
    addNodes(view, dfa, dfa.size() - 1, String::valueOf);
    for (int state = 0; state < dfa.size(); state++) {
      view.step(
          "State "
              + state
              + " stands for "
              + set(dfa.members(state).stream(), ScannerViews::letter)
              + ", and has their edges.",
          state);
      for (var edge : edgesFrom(state, dfa).entrySet()) {
        view.edge(state, edge.getKey(), edge.getValue().toString());
      }
      view.row(row(dfa, state, String::valueOf, ScannerViews::letter));
    }
    return view;
  }

  private Construction table(String word, String title, String members, Dfa dfa) {
    Construction view = new Construction(word, title + suffix, "state", members, "accepts");
    dfa.alphabet().forEach(input -> view.headings.add(input.toString()));
    return view;
  }

  private void addNodes(Construction view, Dfa dfa, int last, IntFunction<String> name) {
    for (int state = view.nodes.size(); state <= last; state++) {
      boolean isAccepting = dfa.tokenOf(state) != Nfa.NO_TOKEN;
      boolean isNamed = isAccepting && automata.rules().size() > 1;
      view.node(
          name.apply(state),
          isNamed ? List.of(accepts(dfa.tokenOf(state))) : List.of(),
          isAccepting);
    }
  }

  private List<String> row(
      Dfa dfa, int state, IntFunction<String> name, IntFunction<String> member) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                name.apply(state),
                set(dfa.members(state).stream(), member),
                accepts(dfa.tokenOf(state))));
    for (int input = 0; input < dfa.alphabet().size(); input++) {
      cells.add(dfa.target(state, input) == Dfa.DEAD ? "" : name.apply(dfa.target(state, input)));
    }
    return cells;
  }

  /** All the inputs that lead to one state make one edge. */
  private static Map<Integer, CharSet> edgesFrom(int state, Dfa dfa) {
    Map<Integer, List<CharSet.Range>> ranges = new LinkedHashMap<>();
    for (int input = 0; input < dfa.alphabet().size(); input++) {
      ranges
          .computeIfAbsent(dfa.target(state, input), it -> new ArrayList<>())
          .addAll(dfa.alphabet().get(input).ranges());
    }
    ranges.remove(Dfa.DEAD);
    Map<Integer, CharSet> edges = new LinkedHashMap<>();
    ranges.forEach((target, all) -> edges.put(target, CharSet.union(all)));
    return edges;
  }
}
