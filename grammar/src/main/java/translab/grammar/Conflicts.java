package translab.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.Expansion.Choice;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.First;
import translab.automata.grammar.Follow;
import translab.automata.grammar.Grammar;
import translab.automata.grammar.Rule;
import translab.grammar.Conflict.Kind;

/** Finds where a grammar is not LL(1). */
final class Conflicts {
  private final First first;
  private final Follow follow;

  /** The FIRST sets of the way that the parser tries first. */
  private final First earlier;

  private final boolean trustsLookahead;
  private final List<Conflict> found = new ArrayList<>();

  private Conflicts(Grammar grammar, First first, Follow follow, boolean trustsLookahead) {
    this.first = first;
    this.follow = follow;
    this.earlier = trustsLookahead ? First.unguardedIn(grammar) : first;
    this.trustsLookahead = trustsLookahead;
    for (Rule rule : grammar.ruleList()) {
      rule.expansions().forEach(expansion -> check(rule, expansion));
    }
  }

  /** Every conflict by the textbook's definition, which knows nothing of LOOKAHEAD. */
  static List<Conflict> all(Grammar grammar, First first, Follow follow) {
    return new Conflicts(grammar, first, follow, false).found;
  }

  /** The conflicts that JavaCC warns of. It takes any LOOKAHEAD to be enough. */
  static List<Conflict> unresolved(Grammar grammar, First first) {
    if (grammar.lookahead() > 1 && !grammar.forcesCheck()) {
      return List.of();
    }
    Follow follow = Follow.ofJavaccIn(grammar, first);
    return new Conflicts(grammar, first, follow, !grammar.forcesCheck())
        .found.stream().filter(conflict -> conflict.kind() != Kind.LATE_EMPTY).toList();
  }

  private void check(Rule rule, Expansion expansion) {
    if (expansion instanceof Repetition repetition && !isDecided(repetition.body())) {
      add(Kind.REPETITION, rule, repetition, null, follow.of(repetition));
    } else if (expansion instanceof Choice choice) {
      List<Expansion> ways = choice.parts().stream().dropWhile(this::isDecided).toList();
      checkEarlyEmpty(rule, ways);
      checkAlternatives(rule, ways, follow.of(choice));
    }
  }

  private void checkEarlyEmpty(Rule rule, List<Expansion> ways) {
    for (int i = 0; i + 1 < ways.size(); i++) {
      if (first.of(ways.get(i)).isNullable()) {
        found.add(new Conflict(Kind.EARLY_EMPTY, rule, ways.get(i), ways.get(i + 1), new BitSet()));
        return;
      }
    }
  }

  /** Goes from the last to the first, and keeps for each token the nearest way that it starts. */
  private void checkAlternatives(Rule rule, List<Expansion> ways, BitSet after) {
    Map<Integer, Integer> nearest = new HashMap<>();
    boolean laterIsNullable = false;
    int before = found.size();
    for (int i = ways.size() - 1; i >= 0; i--) {
      Expansion way = ways.get(i);
      OptionalInt rival =
          earlier.of(way).tokens().stream().filter(nearest::containsKey).map(nearest::get).min();
      if (!isDecided(way) && rival.isPresent()) {
        Expansion other = ways.get(rival.getAsInt());
        add(Kind.ALTERNATIVES, rule, way, other, first.of(other).tokens());
      } else if (!isDecided(way) && laterIsNullable) {
        add(Kind.LATE_EMPTY, rule, way, null, after);
      }
      for (int token : first.of(way).tokens().stream().toArray()) {
        nearest.put(token, i);
      }
      laterIsNullable |= first.of(way).isNullable();
    }
    Collections.reverse(found.subList(before, found.size()));
  }

  private void add(Kind kind, Rule rule, Expansion place, Expansion other, BitSet otherTokens) {
    BitSet common = First.intersection(earlier.of(place).tokens(), otherTokens);
    if (!common.isEmpty()) {
      found.add(new Conflict(kind, rule, place, other, common));
    }
  }

  private boolean isDecided(Expansion way) {
    return trustsLookahead && way.hasLookahead();
  }
}
