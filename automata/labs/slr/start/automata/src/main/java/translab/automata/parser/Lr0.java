package translab.automata.parser;

import java.util.Set;
import translab.automata.grammar.Bnf;

/** The two operations on sets of LR(0) items. */
final class Lr0 {
  private Lr0() {}

  /** So far it adds nothing. */
  static Set<Item> closure(Set<Item> items, Bnf grammar) {
    return items;
  }

  /** So far every symbol leads to the empty set. */
  static Set<Item> goTo(Set<Item> items, String symbol, Bnf grammar) {
    return Set.of();
  }
}
