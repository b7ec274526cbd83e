package translab.automata.grammar;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.automata.grammar.Expansion.Choice;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.Expansion.Sequence;
import translab.automata.grammar.Expansion.Terminal;

/** FIRST sets and nullability. The sets start empty, and grow until nothing changes. */
public final class First implements Expansion.Visitor<First.Start> {
  /** The tokens that can start something, and whether it can match no tokens at all. */
  public record Start(BitSet tokens, boolean isNullable) {
    public static final Start NOTHING = new Start(new BitSet(), false);
    public static final Start EMPTY = new Start(new BitSet(), true);

    public Start or(Start other) {
      return new Start(union(tokens, other.tokens), isNullable || other.isNullable);
    }

    public Start then(Start next) {
      return isNullable ? new Start(union(tokens, next.tokens), next.isNullable) : this;
    }
  }

  private final Map<String, Start> ofRules = new HashMap<>();
  private final boolean omitsGuarded;

  private First(Grammar grammar, boolean omitsGuarded) {
    this.omitsGuarded = omitsGuarded;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Rule rule : grammar.ruleList()) {
        Start start = rule.isCode() ? Start.NOTHING : of(rule.body());
        changed |= !start.equals(ofRules.put(rule.name(), start));
      }
    }
  }

  public static First in(Grammar grammar) {
    return new First(grammar, false);
  }

  /** Leaves out whatever stands behind a LOOKAHEAD with a Java condition. */
  public static First unguardedIn(Grammar grammar) {
    return new First(grammar, true);
  }

  public Start of(Rule rule) {
    return ofRules.get(rule.name());
  }

  public Start of(Expansion expansion) {
    return expansion.accept(this);
  }

  public Start of(List<Expansion> sequence) {
    Start start = Start.EMPTY;
    for (int i = 0; i < sequence.size() && start.isNullable(); i++) {
      start = start.then(of(sequence.get(i)));
    }
    return start;
  }

  @Override
  public Start terminal(Terminal terminal) {
    BitSet token = new BitSet();
    token.set(terminal.kind());
    return new Start(token, false);
  }

  @Override
  public Start nonterminal(Nonterminal nonterminal) {
    return ofRules.getOrDefault(nonterminal.rule(), Start.NOTHING);
  }

  @Override
  public Start sequence(Sequence sequence) {
    boolean isGuarded = sequence.hasLookahead() && sequence.lookahead().isSemantic();
    return omitsGuarded && isGuarded ? Start.NOTHING : of(sequence.parts());
  }

  @Override
  public Start choice(Choice choice) {
    return choice.parts().stream().map(this::of).reduce(Start.NOTHING, Start::or);
  }

  @Override
  public Start repetition(Repetition repetition) {
    Start body = of(repetition.body());
    return repetition.maySkip() ? body.or(Start.EMPTY) : body;
  }

  public static BitSet union(BitSet some, BitSet others) {
    BitSet all = (BitSet) some.clone();
    all.or(others);
    return all;
  }

  public static BitSet intersection(BitSet some, BitSet others) {
    BitSet common = (BitSet) some.clone();
    common.and(others);
    return common;
  }
}
