package translab.automata.parser;

import translab.automata.grammar.Bnf;
import translab.automata.grammar.Sets;

/** Fills in the ACTION part of an LR table. The methods differ only in when they reduce. */
final class Actions {
  private Actions() {}

  /** So far the table stays empty. */
  static void fill(LrTable table, Bnf grammar, Sets sets) {}
}
