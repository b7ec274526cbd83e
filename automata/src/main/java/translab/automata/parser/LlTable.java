package translab.automata.parser;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.First;
import translab.automata.grammar.Production;
import translab.automata.grammar.Sets;

/**
 * The table of a predictive parser: which production to take for a nonterminal and the next
 * terminal.
 */
public final class LlTable {
  public record Cell(String nonterminal, String terminal) {}

  private final Map<Cell, List<Integer>> cells = new LinkedHashMap<>();

  public LlTable(Bnf grammar, Sets sets) {
    for (int number = 1; number < grammar.productions.size(); number++) {
      Production production = grammar.productions.get(number);
      for (String terminal : grammar.names(predictors(production, sets))) {
        cells
            .computeIfAbsent(new Cell(production.left(), terminal), it -> new ArrayList<>())
            .add(number);
      }
    }
  }

  /** FIRST of the right side; and FOLLOW of the left, if the right can be empty. */
  public static BitSet predictors(Production production, Sets sets) {
    return sets.first(production.right())
        .then(new First.Start(sets.follow(production.left()), false))
        .tokens();
  }

  /** None means an error, and more than one a conflict. */
  public List<Integer> productions(String nonterminal, String terminal) {
    return cells.getOrDefault(new Cell(nonterminal, terminal), List.of());
  }

  public List<Cell> conflicts() {
    return cells.keySet().stream().filter(cell -> cells.get(cell).size() > 1).toList();
  }
}
