package translab.automata.scanner;

import java.util.Optional;

/** Finds one token. */
public final class LongestMatch {
  private LongestMatch() {}

  /** The longest token that starts at an index and is not empty, if there is one. */
  public static Optional<Match> at(int start, int[] text, Dfa dfa) {
    return Optional.empty();
  }
}
