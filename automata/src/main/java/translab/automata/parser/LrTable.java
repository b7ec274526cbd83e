package translab.automata.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Precedence;
import translab.automata.grammar.Sets;

/** An LR automaton with its ACTION table. GOTO is in the states' edges. */
public final class LrTable {
  public record Cell(int state, String terminal) {}

  public final Method method;
  public final List<State> states;

  /** The cells in which precedence has chosen. */
  public final List<Cell> resolved = new ArrayList<>();

  private final Bnf grammar;
  private final List<Map<String, TreeSet<Action>>> rows = new ArrayList<>();

  public LrTable(Method method, Bnf grammar, Sets sets) {
    this.method = method;
    this.grammar = grammar;
    this.states =
        switch (method) {
          case LR1 -> new Lr1(grammar, sets).canonical();
          case LALR -> new Lr1(grammar, sets).withLookaheads(ItemSets.ofLr0(grammar));
          default -> ItemSets.ofLr0(grammar);
        };
    states.forEach(state -> rows.add(new HashMap<>()));
    Actions.fill(this, grammar, sets);
    conflicts().forEach(this::resolve);
  }

  /** An action that the cell already has is not added again. */
  void add(int state, String terminal, Action action) {
    rows.get(state).computeIfAbsent(terminal, it -> new TreeSet<>()).add(action);
  }

  /** None means an error, and more than one a conflict. */
  public List<Action> actions(int state, String terminal) {
    return rows.get(state).containsKey(terminal)
        ? List.copyOf(rows.get(state).get(terminal))
        : List.of();
  }

  public List<Cell> conflicts() {
    List<Cell> conflicts = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      for (String terminal : grammar.terminals) {
        if (actions(state, terminal).size() > 1) {
          conflicts.add(new Cell(state, terminal));
        }
      }
    }
    return conflicts;
  }

  /**
   * As in Yacc: the higher of the terminal and the production wins, or else associativity decides.
   */
  private void resolve(Cell cell) {
    TreeSet<Action> actions = rows.get(cell.state()).get(cell.terminal());
    Action shift = actions.first();
    Precedence terminal = grammar.precedences.get(cell.terminal());
    int before = actions.size();
    for (Action reduce : List.copyOf(actions.tailSet(shift, false))) {
      String name = grammar.productions.get(reduce.number()).precedence();
      Precedence production = name == null ? null : grammar.precedences.get(name);
      if (shift.kind() != Action.Kind.SHIFT
          || !actions.contains(shift)
          || terminal == null
          || production == null) {
        continue;
      }
      if (terminal.level() != production.level()) {
        actions.remove(terminal.level() > production.level() ? reduce : shift);
      } else if (terminal.associativity() == Precedence.Associativity.NONASSOC) {
        actions.clear();
      } else {
        actions.remove(terminal.associativity() == Precedence.Associativity.RIGHT ? reduce : shift);
      }
    }
    if (actions.size() < before) {
      resolved.add(cell);
    }
  }
}
