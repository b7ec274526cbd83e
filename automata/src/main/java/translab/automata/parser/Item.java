package translab.automata.parser;

import java.util.ArrayList;
import java.util.List;
import translab.automata.grammar.Bnf;

/** A production, by its number, of which the symbols before the dot have been read. */
public record Item(int production, int dot) {
  public static final Item START = new Item(0, 0);

  /** The symbol after the dot, or null at the end. */
  public String next(Bnf grammar) {
    List<String> right = grammar.productions.get(production).right();
    return dot < right.size() ? right.get(dot) : null;
  }

  public Item advanced() {
    return new Item(production, dot + 1);
  }

  /** Whether it came into its state by goto, and not by closure. */
  public boolean isKernel() {
    return dot > 0 || production == 0;
  }

  public String text(Bnf grammar) {
    List<String> words = new ArrayList<>(grammar.productions.get(production).right());
    words.add(dot, "•");
    return grammar.productions.get(production).left() + " → " + String.join(" ", words);
  }
}
