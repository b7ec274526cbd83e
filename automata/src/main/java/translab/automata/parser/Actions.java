package translab.automata.parser;

import java.util.List;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Sets;

/** Fills in the ACTION part of an LR table. The methods differ only in when they reduce. */
final class Actions {
  private Actions() {}

  static void fill(LrTable table, Bnf grammar, Sets sets) {
    for (int number = 0; number < table.states.size(); number++) {
      State state = table.states.get(number);
      for (Item item : state.items()) {
        String next = item.next(grammar);
        if (next == null && item.production() == 0) {
          table.add(number, Bnf.END, Action.ACCEPT);
        } else if (next == null) {
          for (String terminal : lookaheads(table.method, state, item, grammar, sets)) {
            table.add(number, terminal, Action.reduce(item.production()));
          }
        } else if (!grammar.isNonterminal(next)) {
          table.add(number, next, Action.shift(state.next().get(next)));
        }
      }
    }
  }

  /** The terminals on which a complete item is reduced. */
  private static List<String> lookaheads(
      Method method, State state, Item item, Bnf grammar, Sets sets) {
    return switch (method) {
      case LR0 -> grammar.terminals;
      case SLR -> grammar.names(sets.follow(grammar.productions.get(item.production()).left()));
      default -> grammar.names(state.lookaheads().get(item));
    };
  }
}
