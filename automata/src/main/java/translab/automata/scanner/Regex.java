package translab.automata.scanner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A regular expression. */
public sealed interface Regex {
  Regex EMPTY = new Sequence(List.of());

  /** Any one character of a set. */
  record OneOf(CharSet characters) implements Regex {}

  record Sequence(List<Regex> parts) implements Regex {}

  record Choice(List<Regex> alternatives) implements Regex {}

  /** {@code r*} may do both, {@code r?} may only skip, and {@code r+} may only repeat. */
  record Repetition(Regex body, boolean maySkip, boolean mayRepeat) implements Regex {}

  /** {@code r{least,most}}, written out. The most is negative if there is none. */
  static Regex counted(Regex body, int least, int most) {
    if (Math.max(least, most) > Nfa.MOST_STATES) {
      throw Nfa.tooLarge();
    }
    List<Regex> parts = new ArrayList<>(Collections.nCopies(least, body));
    parts.addAll(
        Collections.nCopies(
            most < 0 ? 1 : Math.max(0, most - least), new Repetition(body, true, most < 0)));
    return new Sequence(parts);
  }
}
