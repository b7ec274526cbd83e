package translab.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Sequence;
import translab.automata.grammar.First;
import translab.automata.grammar.Grammar;
import translab.automata.grammar.Rule;

/**
 * A rule that can call itself before it has read a token.
 *
 * @param calls the shortest way from the rule back to itself
 */
record LeftRecursion(Rule rule, List<Nonterminal> calls) {
  /** A cycle of several rules is listed once, at the first of them. */
  static List<LeftRecursion> in(Grammar grammar, First first) {
    List<LeftRecursion> found = new ArrayList<>();
    Set<Set<String>> cycles = new HashSet<>();
    for (Rule rule : grammar.ruleList()) {
      search(rule, grammar, first)
          .filter(cycle -> cycles.add(Set.copyOf(cycle.ruleNames())))
          .ifPresent(found::add);
    }
    return found;
  }

  List<String> ruleNames() {
    return calls.stream().map(Nonterminal::rule).toList();
  }

  /** A breadth-first search along leftmost calls. */
  private static Optional<LeftRecursion> search(Rule start, Grammar grammar, First first) {
    Set<String> seen = new HashSet<>();
    Deque<List<Nonterminal>> paths = new ArrayDeque<>(List.of(List.of()));
    while (!paths.isEmpty()) {
      List<Nonterminal> path = paths.remove();
      Rule rule = path.isEmpty() ? start : grammar.rules().get(path.get(path.size() - 1).rule());
      for (Nonterminal call : leftmostCalls(rule, first)) {
        List<Nonterminal> longer = new ArrayList<>(path);
        longer.add(call);
        if (call.rule().equals(start.name())) {
          return Optional.of(new LeftRecursion(start, longer));
        } else if (seen.add(call.rule())) {
          paths.add(longer);
        }
      }
    }
    return Optional.empty();
  }

  private static List<Nonterminal> leftmostCalls(Rule rule, First first) {
    List<Nonterminal> calls = new ArrayList<>();
    if (!rule.isCode()) {
      addLeftmostCalls(rule.body(), first, calls);
    }
    return calls;
  }

  private static void addLeftmostCalls(Expansion expansion, First first, List<Nonterminal> calls) {
    if (expansion instanceof Nonterminal call) {
      calls.add(call);
    }
    for (Expansion part : expansion.parts()) {
      addLeftmostCalls(part, first, calls);
      if (expansion instanceof Sequence && !first.of(part).isNullable()) {
        return;
      }
    }
  }
}
