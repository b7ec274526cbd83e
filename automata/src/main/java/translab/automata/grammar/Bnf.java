package translab.automata.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A grammar as a list of productions, augmented: production 0 is {@code S' → S}. The last terminal
 * is the end of the input. A set of terminals has their indices in {@link #terminals}.
 */
public final class Bnf {
  public static final String END = "$";

  public final List<Production> productions = new ArrayList<>();
  public final Map<String, Precedence> precedences;

  /** In the order in which they first appear. The new start symbol is not among them. */
  public final List<String> nonterminals;

  public final List<String> terminals;

  private final Map<String, List<Integer>> numbers = new HashMap<>();

  /** The left side of the first production is the start. */
  public Bnf(List<Production> written, Map<String, Precedence> precedences) {
    this.precedences = precedences;
    this.nonterminals = written.stream().map(Production::left).distinct().toList();
    Set<String> others = new LinkedHashSet<>();
    written.forEach(production -> others.addAll(production.right()));
    String start = nonterminals.get(0) + "'";
    while (others.contains(start) || nonterminals.contains(start)) {
      start += "'";
    }
    nonterminals.forEach(others::remove);
    others.add(END);
    this.terminals = List.copyOf(others);
    productions.add(new Production(start, List.of(nonterminals.get(0)), null, null));
    productions.addAll(written);
    for (int number = 0; number < productions.size(); number++) {
      numbers.computeIfAbsent(productions.get(number).left(), it -> new ArrayList<>()).add(number);
    }
  }

  /** Those that can be reached from the left side of the first. */
  public static List<Production> reachable(List<Production> all) {
    Set<String> reached = new HashSet<>(List.of(all.get(0).left()));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Production production : all) {
        changed |= reached.contains(production.left()) && reached.addAll(production.right());
      }
    }
    return all.stream().filter(production -> reached.contains(production.left())).toList();
  }

  public boolean isNonterminal(String symbol) {
    return numbers.containsKey(symbol);
  }

  /** The numbers of the productions for a symbol. A terminal, or null, has none. */
  public List<Integer> productionsOf(String symbol) {
    return numbers.getOrDefault(symbol, List.of());
  }

  public List<String> names(BitSet set) {
    return set.stream().mapToObj(terminals::get).toList();
  }
}
