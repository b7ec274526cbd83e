package translab.automata.parser;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;

/**
 * A state of an LR automaton. The automaton is a list of them, and starts in the first.
 *
 * @param lookaheads for each item; empty in an LR(0) automaton
 * @param next the number of the state that each symbol leads to
 */
public record State(Set<Item> items, Map<Item, BitSet> lookaheads, Map<String, Integer> next) {}
