package translab.automata.grammar;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.Expansion.Sequence;

/** The tokens that can come straight after each rule, and after each part of a rule. */
public final class Follow {
  private final First first;
  private final boolean imitatesJavacc;
  private final Map<String, BitSet> ofRules = new HashMap<>();
  private final IdentityHashMap<Expansion, BitSet> ofExpansions = new IdentityHashMap<>();
  private boolean changed = true;

  private Follow(Grammar grammar, First first, boolean imitatesJavacc) {
    this.first = first;
    this.imitatesJavacc = imitatesJavacc;
    grammar.rules().keySet().forEach(name -> ofRules.put(name, new BitSet()));
    while (changed) {
      changed = false;
      grammar.ruleList().stream().filter(r -> !r.isCode()).forEach(r -> spread(r.body(), of(r)));
    }
  }

  public static Follow in(Grammar grammar, First first) {
    return new Follow(grammar, first, false);
  }

  /**
   * The sets on which JavaCC bases its warnings. It also counts what follows a rule inside a {@code
   * LOOKAHEAD(...)}. And in a guarded sequence it is off by one: each part "follows" itself.
   */
  public static Follow ofJavaccIn(Grammar grammar, First first) {
    return new Follow(grammar, first, true);
  }

  public BitSet of(Rule rule) {
    return ofRules.get(rule.name());
  }

  public BitSet of(Expansion expansion) {
    return ofExpansions.get(expansion);
  }

  private void spread(Expansion expansion, BitSet after) {
    ofExpansions.put(expansion, after);
    if (expansion instanceof Nonterminal call) {
      BitSet grown = First.union(ofRules.get(call.rule()), after);
      changed |= !grown.equals(ofRules.put(call.rule(), grown));
    } else if (expansion instanceof Sequence sequence) {
      spreadAlong(sequence, after);
    } else if (expansion instanceof Repetition loop && loop.mayRepeat()) {
      spread(loop.body(), First.union(after, first.of(loop).tokens()));
    } else {
      expansion.parts().forEach(part -> spread(part, after));
    }
  }

  private void spreadAlong(Sequence sequence, BitSet after) {
    List<Expansion> parts = sequence.parts();
    First.Start rest = new First.Start(after, false);
    for (int i = parts.size() - 1; i >= 0; i--) {
      First.Start fromHere = first.of(parts.get(i)).then(rest);
      spread(parts.get(i), (imitatesJavacc && sequence.isGuarded() ? fromHere : rest).tokens());
      rest = fromHere;
    }
    if (imitatesJavacc && sequence.hasLookahead() && sequence.lookahead().pattern() != null) {
      spread(sequence.lookahead().pattern(), new BitSet());
    }
  }
}
