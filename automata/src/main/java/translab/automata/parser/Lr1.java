package translab.automata.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.First;
import translab.automata.grammar.Sets;

/** Automata of LR(1) items. The items that differ only in their lookahead are kept as one. */
final class Lr1 {
  private final Bnf grammar;
  private final Sets sets;

  /** For each item, FIRST of what follows the symbol after its dot. */
  private final Map<Item, First.Start> rests = new HashMap<>();

  Lr1(Bnf grammar, Sets sets) {
    this.grammar = grammar;
    this.sets = sets;
  }

  /** Knuth's canonical automaton. A state is known by its kernel. */
  List<State> canonical() {
    List<Map<Item, BitSet>> kernels = new ArrayList<>(List.of(start()));
    Map<Map<Item, BitSet>, Integer> numbers = new HashMap<>(Map.of(start(), 0));
    List<State> states = new ArrayList<>();
    while (states.size() < kernels.size()) {
      Map<Item, BitSet> items = closure(kernels.get(states.size()));
      Map<String, Map<Item, BitSet>> moves = moves(items);
      State state = new State(items.keySet(), items, new LinkedHashMap<>());
      for (String symbol : ItemSets.symbolsAfterDots(items.keySet(), grammar)) {
        state.next().put(symbol, ItemSets.number(moves.get(symbol), kernels, numbers));
      }
      states.add(state);
    }
    return states;
  }

  /** LALR(1): lookaheads flow along the edges of the LR(0) automaton until none is new. */
  List<State> withLookaheads(List<State> lr0) {
    List<State> states = new ArrayList<>(lr0);
    List<Map<Item, BitSet>> kernels = new ArrayList<>();
    lr0.forEach(state -> kernels.add(new HashMap<>()));
    kernels.set(0, start());
    TreeSet<Integer> waiting = new TreeSet<>(List.of(0));
    while (!waiting.isEmpty()) {
      int number = waiting.pollFirst();
      Map<Item, BitSet> items = closure(kernels.get(number));
      Map<String, Map<Item, BitSet>> moves = moves(items);
      states.set(number, new State(items.keySet(), items, lr0.get(number).next()));
      lr0.get(number)
          .next()
          .forEach(
              (symbol, target) -> {
                if (addAll(kernels.get(target), moves.get(symbol))) {
                  waiting.add(target);
                }
              });
    }
    return states;
  }

  private Map<Item, BitSet> start() {
    BitSet end = new BitSet();
    end.set(grammar.terminals.indexOf(Bnf.END));
    return new HashMap<>(Map.of(Item.START, end));
  }

  /** From [A → α • B β, a] comes [B → • γ, b] for each b in FIRST(β a). */
  private Map<Item, BitSet> closure(Map<Item, BitSet> kernel) {
    Map<Item, BitSet> items = new HashMap<>(kernel);
    Deque<Item> waiting = new ArrayDeque<>(kernel.keySet());
    while (!waiting.isEmpty()) {
      Item item = waiting.remove();
      for (int production : grammar.productionsOf(item.next(grammar))) {
        First.Start rest = rests.computeIfAbsent(item, this::firstOfRest);
        Item added = new Item(production, 0);
        if (add(items, added, rest.then(new First.Start(items.get(item), false)).tokens())) {
          waiting.add(added);
        }
      }
    }
    return items;
  }

  private First.Start firstOfRest(Item item) {
    List<String> right = grammar.productions.get(item.production()).right();
    return sets.first(right.subList(item.dot() + 1, right.size()));
  }

  /** The kernel of goto, for each symbol. */
  private Map<String, Map<Item, BitSet>> moves(Map<Item, BitSet> items) {
    Map<String, Map<Item, BitSet>> moves = new HashMap<>();
    items.forEach(
        (item, lookaheads) ->
            moves
                .computeIfAbsent(item.next(grammar), it -> new HashMap<>())
                .put(item.advanced(), lookaheads));
    return moves;
  }

  // These say whether anything was new.

  private static boolean addAll(Map<Item, BitSet> items, Map<Item, BitSet> more) {
    boolean changed = false;
    for (Item item : more.keySet()) {
      changed |= add(items, item, more.get(item));
    }
    return changed;
  }

  private static boolean add(Map<Item, BitSet> items, Item item, BitSet lookaheads) {
    BitSet old = items.get(item);
    items.put(item, old == null ? lookaheads : First.union(old, lookaheads));
    return !items.get(item).equals(old);
  }
}
