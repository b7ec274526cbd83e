package translab.automata.scanner;

import java.util.BitSet;

/** The subset construction. Each state of the DFA is a set of states that the NFA can be in. */
public final class Subsets {
  private Subsets() {}

  /** So far the DFA has one state, which accepts nothing. */
  public static Dfa construct(Nfa nfa) {
    Dfa dfa = new Dfa(nfa.alphabet());
    dfa.addState(new BitSet(), Nfa.NO_TOKEN);
    return dfa;
  }
}
