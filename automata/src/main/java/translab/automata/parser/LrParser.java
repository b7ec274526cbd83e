package translab.automata.parser;

import java.util.ArrayList;
import java.util.List;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Production;

/** The shift-reduce parser that every LR table drives. */
public final class LrParser {
  private LrParser() {}

  public static Parse parse(List<String> terminals, Bnf grammar, LrTable table) {
    Parse parse = new Parse(terminals);
    List<String> stack = new ArrayList<>(List.of("0")); // states, with symbols between them
    while (!parse.isAccepted) {
      int state = top(stack);
      List<Action> actions = table.actions(state, parse.next());
      if (actions.isEmpty()) {
        parse.record(
            stack,
            Parse.error(
                grammar.terminals.stream()
                    .filter(it -> !table.actions(state, it).isEmpty())
                    .toList()),
            state);
        break;
      }
      Action action = actions.get(0);
      parse.record(
          stack,
          describe(action, grammar) + (actions.size() > 1 ? " (a conflict; as Yacc chooses)" : ""),
          state);
      switch (action.kind()) {
        case ACCEPT -> parse.isAccepted = true;
        case SHIFT -> {
          stack.addAll(List.of(parse.next(), "" + action.number()));
          parse.advance();
        }
        case REDUCE -> {
          Production production = grammar.productions.get(action.number());
          stack.subList(stack.size() - 2 * production.right().size(), stack.size()).clear();
          int next = table.states.get(top(stack)).next().get(production.left());
          stack.addAll(List.of(production.left(), "" + next));
        }
      }
    }
    return parse;
  }

  private static int top(List<String> stack) {
    return Integer.parseInt(stack.get(stack.size() - 1));
  }

  public static String describe(Action action, Bnf grammar) {
    return switch (action.kind()) {
      case ACCEPT -> "accept";
      case SHIFT -> "shift " + action.number();
      case REDUCE -> "reduce " + grammar.productions.get(action.number());
    };
  }
}
