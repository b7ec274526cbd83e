package translab.automata.scanner;

import java.util.Optional;

/** Finds one token. The DFA runs as far as it can, and the last accepting state decides. */
public final class LongestMatch {
  private LongestMatch() {}

  /** The longest token that starts at an index and is not empty, if there is one. */
  public static Optional<Match> at(int start, int[] text, Dfa dfa) {
    Optional<Match> longest = Optional.empty();
    int state = 0;
    for (int at = start; at < text.length; at++) {
      state = dfa.next(state, text[at]);
      if (state == Dfa.DEAD) {
        break;
      } else if (dfa.tokenOf(state) != Nfa.NO_TOKEN) {
        longest = Optional.of(new Match(dfa.tokenOf(state), at + 1));
      }
    }
    return longest;
  }
}
