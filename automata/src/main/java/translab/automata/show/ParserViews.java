package translab.automata.show;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.First;
import translab.automata.grammar.Production;
import translab.automata.grammar.Sets;
import translab.automata.parser.Action;
import translab.automata.parser.Item;
import translab.automata.parser.LlTable;
import translab.automata.parser.LrTable;
import translab.automata.parser.Method;
import translab.automata.parser.Parse;
import translab.automata.parser.State;

/** The sets, states and tables of one grammar. */
record ParserViews(Bnf grammar, Sets sets) {
  /** An automaton with more states than this is shown by its kernels. */
  private static final int SMALL = 200;

  private String set(BitSet terminals) {
    return "{" + String.join(", ", grammar.names(terminals)) + "}";
  }

  Construction productions(boolean isAugmented) {
    Construction view = new Construction("productions", "The productions", "number", "production");
    view.step(
        isAugmented
            ? "Production 0 is added, so that the parser knows when to accept."
            : "The table refers to the productions by these numbers.");
    for (int number = isAugmented ? 0 : 1; number < grammar.productions.size(); number++) {
      view.row("" + number, grammar.productions.get(number).toString());
    }
    return view;
  }

  Construction firstAndFollow() {
    Construction view =
        new Construction("sets", "FIRST and FOLLOW", "nonterminal", "nullable", "FIRST", "FOLLOW");
    for (String name : grammar.nonterminals) {
      First.Start start = sets.first(List.of(name));
      view.step(
          "%s %s be empty. It can start with %s, and be followed by %s."
              .formatted(
                  name,
                  start.isNullable() ? "can" : "cannot",
                  set(start.tokens()),
                  set(sets.follow(name))));
      view.row(
          name, start.isNullable() ? "yes" : "no", set(start.tokens()), set(sets.follow(name)));
    }
    return view;
  }

  Construction table(LlTable table) {
    Construction view = new Construction("table", "The LL(1) table", "nonterminal");
    view.headings.addAll(grammar.terminals);
    for (String name : grammar.nonterminals) {
      view.step(grammar.productionsOf(name).stream().map(this::entry).collect(joining(" ")));
      List<String> cells = new ArrayList<>(List.of(name));
      grammar.terminals.forEach(it -> cells.add(cell(table.productions(name, it))));
      view.row(cells);
    }
    return view;
  }

  private String entry(int number) {
    Production production = grammar.productions.get(number);
    String reason =
        sets.first(production.right()).isNullable()
            ? "its FIRST and, as it can be empty, FOLLOW(" + production.left() + ")"
            : "its FIRST";
    return "(%d) %s goes under %s: %s."
        .formatted(number, production, reason, set(LlTable.predictors(production, sets)));
  }

  private static String cell(List<?> entries) {
    return entries.stream().map(String::valueOf).collect(joining("/"));
  }

  Construction states(LrTable table) {
    List<State> states = table.states;
    boolean isLarge = states.size() > SMALL;
    String kind = table.method.compareTo(Method.SLR) <= 0 ? Method.LR0.title : table.method.title;
    Construction view =
        new Construction(
            "states",
            "The " + kind + " automaton",
            "state",
            isLarge ? "kernel items" : "items",
            "goto");
    view.step("State 0 is the closure of " + Item.START.text(grammar) + ".", 0);
    view.node("0", items(states.get(0), isLarge), false);
    for (int number = 0; number < states.size(); number++) {
      State state = states.get(number);
      List<String> edges = new ArrayList<>();
      for (String symbol : state.next().keySet()) {
        int target = state.next().get(symbol);
        boolean isNew = target == view.nodes.size();
        view.step(
            "In state %d, moving the dot over %s and taking the closure gives %sstate %d."
                .formatted(number, symbol, isNew ? "a new " : "", target),
            number,
            target);
        if (isNew) {
          view.node(
              "" + target,
              items(states.get(target), isLarge),
              states.get(target).items().contains(Item.START.advanced()));
        }
        view.edge(number, target, symbol);
        edges.add(symbol + " → " + target);
      }
      view.row(
          "" + number,
          String.join("\n", view.nodes.get(number).lines()),
          String.join(isLarge ? ", " : "\n", edges));
    }
    return view;
  }

  private List<String> items(State state, boolean onlyKernel) {
    return state.items().stream()
        .filter(item -> item.isKernel() || !onlyKernel)
        .sorted(
            Comparator.comparing((Item item) -> !item.isKernel())
                .thenComparing(Item::production)
                .thenComparing(Item::dot))
        .map(
            item ->
                item.text(grammar)
                    + (state.lookaheads().isEmpty()
                        ? ""
                        : "  " + set(state.lookaheads().get(item))))
        .toList();
  }

  Construction table(LrTable table, Construction automaton) {
    Construction view =
        new Construction("table", "The " + table.method.title + " table", "state").over(automaton);
    view.headings.addAll(grammar.terminals);
    view.headings.addAll(grammar.nonterminals);
    String when =
        switch (table.method) {
          case LR0 -> "every terminal";
          case SLR -> "FOLLOW of its left side";
          default -> "its lookaheads";
        };
    for (int number = 0; number < table.states.size(); number++) {
      State state = table.states.get(number);
      boolean reduces =
          state.items().stream().anyMatch(it -> it.production() > 0 && it.next(grammar) == null);
      view.step(
          "State "
              + number
              + ": an edge on a terminal is a shift, and one on a nonterminal is a goto."
              + (reduces ? " An item with the dot at its end is reduced on " + when + "." : "")
              + remarks(table, number),
          number);
      List<String> cells = new ArrayList<>(List.of("" + number));
      for (String terminal : grammar.terminals) {
        cells.add(cell(table.actions(number, terminal)));
      }
      grammar.nonterminals.forEach(
          it -> cells.add(state.next().containsKey(it) ? "" + state.next().get(it) : ""));
      view.row(cells);
    }
    return view;
  }

  private String remarks(LrTable table, int state) {
    List<String> conflicts =
        grammar.terminals.stream().filter(it -> table.actions(state, it).size() > 1).toList();
    return (table.actions(state, Bnf.END).contains(Action.ACCEPT) ? " It accepts on $." : "")
        + (conflicts.isEmpty() ? "" : " There is a conflict on  " + String.join("  ", conflicts));
  }

  static Construction trace(Parse parse) {
    Construction view = new Construction("trace", "The parse", "stack", "input", "action");
    for (Parse.Move move : parse.moves) {
      view.step(move.action(), move.state());
      view.row(move.stack(), move.input(), move.action());
    }
    return view;
  }
}
