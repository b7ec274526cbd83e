package translab.automata.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import translab.automata.grammar.Bnf;

/** The two operations on sets of LR(0) items. */
final class Lr0 {
  private Lr0() {}

  /**
   * With the dot before a nonterminal, the parser may be at the start of any of its productions.
   */
  static Set<Item> closure(Set<Item> items, Bnf grammar) {
    Set<Item> closure = new HashSet<>(items);
    Deque<Item> waiting = new ArrayDeque<>(items);
    while (!waiting.isEmpty()) {
      for (int production : grammar.productionsOf(waiting.pop().next(grammar))) {
        Item item = new Item(production, 0);
        if (closure.add(item)) {
          waiting.push(item);
        }
      }
    }
    return closure;
  }

  /** Where the parser may be after one more symbol. */
  static Set<Item> goTo(Set<Item> items, String symbol, Bnf grammar) {
    Set<Item> kernel = new HashSet<>();
    for (Item item : items) {
      if (symbol.equals(item.next(grammar))) {
        kernel.add(item.advanced());
      }
    }
    return closure(kernel, grammar);
  }
}
