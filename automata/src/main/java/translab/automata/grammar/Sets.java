package translab.automata.grammar;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import translab.support.text.Text;

/**
 * FIRST, FOLLOW and shortest inputs for a {@link Bnf}, which is seen as a {@link Grammar} for that.
 */
public final class Sets {
  private final Bnf bnf;
  private final Map<String, Integer> kinds = new HashMap<>();
  private final Grammar grammar;
  private final First first;
  private final Follow follow;
  private final ShortestInputs shortest;

  public Sets(Bnf bnf) {
    this.bnf = bnf;
    bnf.terminals.forEach(terminal -> kinds.put(terminal, kinds.size()));
    Map<String, Rule> rules = new LinkedHashMap<>();
    String start = bnf.productions.get(0).left();
    rules.put(
        start, new Rule(start, sequence(List.of(bnf.nonterminals.get(0), Bnf.END)), null, null));
    for (String name : bnf.nonterminals) {
      List<Expansion> ways =
          bnf.productionsOf(name).stream()
              .map(it -> sequence(bnf.productions.get(it).right()))
              .toList();
      rules.put(name, new Rule(name, new Expansion.Choice(ways, null), null, null));
    }
    grammar = new Grammar(rules, bnf.terminals, 1, false);
    first = First.in(grammar);
    follow = Follow.in(grammar, first);
    shortest = new ShortestInputs(grammar);
    refuseEndless();
  }

  /** If several rules never end, the last is the likeliest cause. */
  private void refuseEndless() {
    List<String> endless = bnf.nonterminals.stream().filter(it -> !shortest(it).exists()).toList();
    if (!endless.isEmpty()) {
      String name = endless.get(endless.size() - 1);
      throw new Rejected(
          bnf.productions.get(bnf.productionsOf(name).get(0)).span(),
          "no input matches " + Text.quote(name) + ", because its productions never end",
          "give it an alternative that does not lead back to it");
    }
  }

  private Expansion sequence(List<String> symbols) {
    return new Expansion.Sequence(null, false, symbols.stream().map(this::symbol).toList(), null);
  }

  private Expansion symbol(String name) {
    return bnf.isNonterminal(name)
        ? new Expansion.Nonterminal(name, null)
        : new Expansion.Terminal(kinds.get(name), null);
  }

  public First.Start first(List<String> symbols) {
    return first.of(sequence(symbols));
  }

  public BitSet follow(String nonterminal) {
    return follow.of(grammar.rules().get(nonterminal));
  }

  public Input shortest(String symbol) {
    return shortest.of(symbol(symbol));
  }

  /**
   * The shortest input before a nonterminal, where the terminal, unless it is null, can follow it.
   */
  public Input before(String nonterminal, String follower) {
    BitSet wanted = new BitSet();
    if (follower != null) {
      wanted.set(kinds.get(follower));
    }
    Expansion body = grammar.rules().get(nonterminal).body();
    return new PrefixSearch(grammar, first, shortest, body, wanted)
        .from(grammar.ruleList().get(0))
        .input();
  }
}
