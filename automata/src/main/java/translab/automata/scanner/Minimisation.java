package translab.automata.scanner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Makes the smallest DFA, by Moore's method. States start in one group for each token, and a group
 * is split while its states lead to different groups. The dead state takes part, as the last state.
 */
public final class Minimisation {
  private final Dfa dfa;
  private final int dead;

  /** For each state. Groups are numbered in the order of their first states. */
  private int[] groups;

  private Minimisation(Dfa dfa) {
    this.dfa = dfa;
    this.dead = dfa.size();
  }

  /** The listener is shown the groups at the start, and after each round that splits one. */
  public static Dfa minimise(Dfa dfa, Consumer<int[]> listener) {
    return new Minimisation(dfa).minimise(listener);
  }

  private Dfa minimise(Consumer<int[]> listener) {
    int[] split = groupBy(state -> state == dead ? Nfa.NO_TOKEN : dfa.tokenOf(state));
    while (!Arrays.equals(split, groups)) {
      groups = split;
      listener.accept(groups);
      split = groupBy(this::behaviour);
    }
    return merged();
  }

  private int[] groupBy(IntFunction<Object> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    return IntStream.rangeClosed(0, dead)
        .map(state -> numbers.computeIfAbsent(key.apply(state), it -> numbers.size()))
        .toArray();
  }

  /** Its own group, and the group that each input leads to. */
  private List<Integer> behaviour(int state) {
    List<Integer> behaviour = new ArrayList<>(List.of(groups[state]));
    for (int input = 0; input < dfa.alphabet().size(); input++) {
      behaviour.add(groupAfter(state, input));
    }
    return behaviour;
  }

  private int groupAfter(int state, int input) {
    return groups[
        state == dead || dfa.target(state, input) == Dfa.DEAD ? dead : dfa.target(state, input)];
  }

  /** One state for each group, except that of the dead state. */
  private Dfa merged() {
    Dfa minimal = new Dfa(dfa.alphabet());
    Map<Integer, Integer> states = new HashMap<>();
    for (int old = 0; old < dead; old++) {
      int token = dfa.tokenOf(old);
      if (groups[old] != groups[dead]) {
        minimal
            .members(
                states.computeIfAbsent(groups[old], it -> minimal.addState(new BitSet(), token)))
            .set(old);
      }
    }
    for (int state = 0; state < minimal.size(); state++) {
      for (int input = 0; input < dfa.alphabet().size(); input++) {
        int group = groupAfter(minimal.members(state).nextSetBit(0), input);
        minimal.addEdge(state, input, states.getOrDefault(group, Dfa.DEAD));
      }
    }
    return minimal;
  }
}
