package translab.automata.scanner;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The subset construction. Each state of the DFA is a set of states that the NFA can be in. */
public final class Subsets {
  private final Nfa nfa;
  private final Dfa dfa;
  private final Map<BitSet, Integer> numbers = new HashMap<>();

  private Subsets(Nfa nfa) {
    this.nfa = nfa;
    this.dfa = new Dfa(nfa.alphabet());
  }

  public static Dfa construct(Nfa nfa) {
    return new Subsets(nfa).construct();
  }

  private Dfa construct() {
    BitSet start = new BitSet();
    start.set(0);
    stateFor(closure(start));
    for (int state = 0; state < dfa.size(); state++) {
      for (int input = 0; input < dfa.alphabet().size(); input++) {
        BitSet moved = move(dfa.members(state), dfa.alphabet().get(input).first());
        if (!moved.isEmpty()) {
          dfa.addEdge(state, input, stateFor(closure(moved)));
        }
      }
    }
    return dfa;
  }

  /** The states that one edge on a character leads to. */
  private BitSet move(BitSet states, int character) {
    BitSet reached = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      for (Nfa.Edge edge : nfa.edgesFrom(state)) {
        if (!edge.isEpsilon() && edge.characters().contains(character)) {
          reached.set(edge.to());
        }
      }
    }
    return reached;
  }

  /** Adds the states that ε-edges lead to. */
  private BitSet closure(BitSet states) {
    Deque<Integer> waiting = new ArrayDeque<>(states.stream().boxed().toList());
    while (!waiting.isEmpty()) {
      for (Nfa.Edge edge : nfa.edgesFrom(waiting.pop())) {
        if (edge.isEpsilon() && !states.get(edge.to())) {
          states.set(edge.to());
          waiting.push(edge.to());
        }
      }
    }
    return states;
  }

  private int stateFor(BitSet states) {
    return numbers.computeIfAbsent(states, it -> dfa.addState(states, firstToken(states)));
  }

  private int firstToken(BitSet states) {
    return states.stream()
        .map(nfa::tokenOf)
        .filter(token -> token != Nfa.NO_TOKEN)
        .min()
        .orElse(Nfa.NO_TOKEN);
  }
}
