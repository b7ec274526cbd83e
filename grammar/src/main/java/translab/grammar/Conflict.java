package translab.grammar;

import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.Rule;

/**
 * A place where the next token does not tell the parser which way to go.
 *
 * @param place the way that the parser takes: an alternative, or a loop or an option
 * @param other the later alternative, or null if the other way is what follows
 * @param tokens the tokens that fit both ways
 */
record Conflict(Kind kind, Rule rule, Expansion place, Expansion other, BitSet tokens) {
  enum Kind {
    /** Two alternatives start with the same token. */
    ALTERNATIVES,
    /** A token can start a loop or an option, and can also follow it. */
    REPETITION,
    /** An alternative that is not the last can be empty, so it is always taken. */
    EARLY_EMPTY,
    /** A token can start an alternative, and can also follow a later one that is empty. */
    LATE_EMPTY
  }

  static Set<Expansion> placesOf(List<Conflict> conflicts) {
    return conflicts.stream().map(Conflict::place).collect(toSet());
  }
}
