package translab.automata.show;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Input;
import translab.automata.grammar.Production;
import translab.automata.grammar.Sets;
import translab.automata.parser.Action;
import translab.automata.parser.LlTable;
import translab.automata.parser.LrParser;
import translab.automata.parser.LrTable;
import translab.automata.parser.State;
import translab.support.diagnostic.Diagnostic;

/** Explains the first conflicts of a table, each with a shortest input that reaches it. */
record ConflictMessages(Bnf grammar, Sets sets) {
  private static final int MOST = 20;

  List<Diagnostic> of(LlTable table) {
    return table.conflicts().stream().limit(MOST).map(cell -> of(cell, table)).toList();
  }

  private Diagnostic of(LlTable.Cell cell, LlTable table) {
    List<Production> ways =
        table.productions(cell.nonterminal(), cell.terminal()).stream()
            .map(grammar.productions::get)
            .toList();
    List<Production> starting =
        ways.stream()
            .filter(it -> grammar.names(sets.first(it.right()).tokens()).contains(cell.terminal()))
            .toList();
    Diagnostic error =
        Diagnostic.error(
            ways.get(0).span(),
            "conflict for %s on %s".formatted(cell.nonterminal(), cell.terminal()));
    for (Production way : ways) {
      error =
          error.note(
              way
                  + (starting.contains(way)
                      ? "  can start with it"
                      : "  can be empty, and it can follow " + way.left()));
    }
    boolean isLeftRecursive = ways.stream().anyMatch(it -> it.right().indexOf(it.left()) == 0);
    return error
        .note(
            "a shortest input that they all fit: "
                + example(
                    sets.before(cell.nonterminal(), starting.size() > 1 ? null : cell.terminal()),
                    cell.terminal()))
        .help(
            isLeftRecursive
                ? "remove the left recursion: write  A -> A x | y  as  A -> y B  and  B -> x B | ε"
                : null);
  }

  List<Diagnostic> of(LrTable table) {
    List<LrTable.Cell> cells = table.conflicts();
    List<Input> inputs = cells.isEmpty() ? List.of() : shortestInputs(table.states);
    return cells.stream()
        .limit(MOST)
        .map(
            cell ->
                of(cell, table)
                    .note(
                        "a shortest input that gets here: "
                            + example(inputs.get(cell.state()), cell.terminal())))
        .toList();
  }

  private Diagnostic of(LrTable.Cell cell, LrTable table) {
    List<Action> actions = table.actions(cell.state(), cell.terminal());
    Diagnostic error =
        Diagnostic.error(
            grammar.productions.get(actions.get(1).number()).span(),
            "%s/reduce conflict in state %d on %s"
                .formatted(
                    actions.get(0).kind().name().toLowerCase(Locale.ROOT),
                    cell.state(),
                    cell.terminal()));
    for (Action action : actions) {
      String reason =
          action.kind() != Action.Kind.SHIFT
              ? ""
              : table.states.get(cell.state()).items().stream()
                  .filter(item -> cell.terminal().equals(item.next(grammar)))
                  .map(item -> ", for " + item.text(grammar))
                  .sorted()
                  .findFirst()
                  .orElse("");
      error = error.note(LrParser.describe(action, grammar) + reason);
    }
    return error;
  }

  private static String example(Input before, String terminal) {
    return (before.text() + " • " + terminal).strip();
  }

  /** For each state. An edge costs the shortest input that its symbol matches. */
  private List<Input> shortestInputs(List<State> states) {
    List<Input> inputs = new ArrayList<>(Collections.nCopies(states.size(), Input.NONE));
    inputs.set(0, Input.EMPTY);
    Deque<Integer> waiting = new ArrayDeque<>(List.of(0));
    while (!waiting.isEmpty()) {
      int number = waiting.remove();
      states
          .get(number)
          .next()
          .forEach(
              (symbol, target) -> {
                Input longer = inputs.get(number).then(sets.shortest(symbol));
                if (longer.isShorterThan(inputs.get(target))) {
                  inputs.set(target, longer);
                  waiting.add(target);
                }
              });
    }
    return inputs;
  }
}
