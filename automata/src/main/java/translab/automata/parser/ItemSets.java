package translab.automata.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Rejected;

/**
 * The canonical collection of sets of items. States are numbered in the order in which they are
 * found.
 */
final class ItemSets {
  private static final int MOST_STATES = 20_000;

  private ItemSets() {}

  static List<State> ofLr0(Bnf grammar) {
    List<Set<Item>> sets = new ArrayList<>(List.of(Lr0.closure(Set.of(Item.START), grammar)));
    Map<Set<Item>, Integer> numbers = new HashMap<>(Map.of(sets.get(0), 0));
    List<State> states = new ArrayList<>();
    while (states.size() < sets.size()) {
      State state = new State(sets.get(states.size()), Map.of(), new LinkedHashMap<>());
      for (String symbol : symbolsAfterDots(state.items(), grammar)) {
        state.next().put(symbol, number(Lr0.goTo(state.items(), symbol, grammar), sets, numbers));
      }
      states.add(state);
    }
    return states;
  }

  /** Nonterminals come first, which gives the numbers of the textbooks. */
  static List<String> symbolsAfterDots(Set<Item> items, Bnf grammar) {
    Set<String> found = new HashSet<>();
    items.forEach(item -> found.add(item.next(grammar)));
    return Stream.concat(grammar.nonterminals.stream(), grammar.terminals.stream())
        .filter(found::contains)
        .toList();
  }

  /** The index of a set in the list, to which it is added if it is new. */
  static <S> int number(S set, List<S> sets, Map<S, Integer> numbers) {
    if (numbers.putIfAbsent(set, sets.size()) == null) {
      sets.add(set);
    }
    if (sets.size() > MOST_STATES) {
      throw new Rejected(null, "the automaton would have more than 20,000 states", null);
    }
    return numbers.get(set);
  }
}
