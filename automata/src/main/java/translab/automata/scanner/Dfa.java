package translab.automata.scanner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import translab.automata.grammar.Rejected;

/**
 * A deterministic automaton. Its states are numbers, and it starts in state 0. Its inputs are the
 * classes of its alphabet.
 */
public final class Dfa {
  /** Where a missing edge leads. */
  public static final int DEAD = -1;

  private static final int MOST_STATES = 5_000;

  private final List<CharSet> alphabet;
  private final List<BitSet> members = new ArrayList<>();
  private final List<Integer> tokens = new ArrayList<>();
  private final List<int[]> targets = new ArrayList<>();

  Dfa(List<CharSet> alphabet) {
    this.alphabet = alphabet;
  }

  /**
   * Gives the number of the new state, which has no edges yet.
   *
   * @param states of another automaton, for which it stands
   * @param token that it accepts, or {@link Nfa#NO_TOKEN}
   */
  int addState(BitSet states, int token) {
    if (size() == MOST_STATES) {
      throw new Rejected(
          null,
          "the DFA would have more than 5,000 states",
          "a DFA can need 2ⁿ states to remember the last n characters");
    }
    members.add(states);
    tokens.add(token);
    targets.add(new int[alphabet.size()]);
    Arrays.fill(targets.get(size() - 1), DEAD);
    return size() - 1;
  }

  /** The input is an index in the alphabet. */
  void addEdge(int from, int input, int to) {
    targets.get(from)[input] = to;
  }

  public List<CharSet> alphabet() {
    return alphabet;
  }

  public int size() {
    return members.size();
  }

  public BitSet members(int state) {
    return members.get(state);
  }

  public int tokenOf(int state) {
    return tokens.get(state);
  }

  public int target(int state, int input) {
    return targets.get(state)[input];
  }

  /** The state after one more character, or {@link #DEAD}. */
  public int next(int state, int character) {
    for (int input = 0; input < alphabet.size(); input++) {
      if (alphabet.get(input).contains(character)) {
        return target(state, input);
      }
    }
    return DEAD;
  }
}
