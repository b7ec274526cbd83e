package translab.automata.grammar;

import java.util.List;
import translab.support.source.Span;

/** The right side of a rule, or a part of it, without actions. Its span is its first word. */
public sealed interface Expansion {
  Span span();

  <R> R accept(Visitor<R> visitor);

  default List<Expansion> parts() {
    return List.of();
  }

  /** Whether it starts with a {@code LOOKAHEAD(...)}. */
  default boolean hasLookahead() {
    return false;
  }

  /** A token, by its number in the grammar. */
  record Terminal(int kind, Span span) implements Expansion {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.terminal(this);
    }
  }

  record Nonterminal(String rule, Span span) implements Expansion {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.nonterminal(this);
    }
  }

  /**
   * Parts, one after another.
   *
   * @param lookahead null if the grammar gives none
   * @param isGuarded whether it starts with a LOOKAHEAD where there is nothing to choose. JavaCC
   *     turns that into a first part, which is a choice with one empty alternative.
   */
  record Sequence(Lookahead lookahead, boolean isGuarded, List<Expansion> parts, Span span)
      implements Expansion {
    @Override
    public boolean hasLookahead() {
      return lookahead != null;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sequence(this);
    }
  }

  record Choice(List<Expansion> parts, Span span) implements Expansion {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choice(this);
    }
  }

  /** An option {@code [ ]}, or a loop {@code ( )*} or {@code ( )+}. */
  record Repetition(Expansion body, boolean maySkip, boolean mayRepeat, Span span)
      implements Expansion {
    @Override
    public List<Expansion> parts() {
      return List.of(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.repetition(this);
    }
  }

  /**
   * A {@code LOOKAHEAD(...)}.
   *
   * @param isSemantic whether it has a Java condition
   * @param pattern what it tries to match, or null if that is the sequence itself
   */
  record Lookahead(boolean isSemantic, Expansion pattern) {}

  interface Visitor<R> {
    R terminal(Terminal terminal);

    R nonterminal(Nonterminal nonterminal);

    R sequence(Sequence sequence);

    R choice(Choice choice);

    R repetition(Repetition repetition);
  }
}
