package translab.grammar;

import java.util.List;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.Expansion.Choice;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.Expansion.Sequence;
import translab.automata.grammar.Expansion.Terminal;
import translab.automata.grammar.Grammar;
import translab.automata.grammar.Rule;

/** Writes rules in Wirth's EBNF, with <code>{ x }+</code> for "one or more". */
record Ebnf(Grammar grammar) implements Expansion.Visitor<String> {
  private static final int WIDTH = 100;
  private static final String EMPTY = "ε";

  /** If the rule is too long for one line, each alternative gets its own. */
  String of(Rule rule) {
    if (rule.isCode()) {
      return rule.name() + " = ? Java code ? .";
    }
    String line = rule.name() + " = " + of(rule.body()) + " .";
    if (line.length() > WIDTH && unwrapped(rule.body()) instanceof Choice choice) {
      return rule.name() + "\n  = " + String.join("\n  | ", all(choice.parts())) + " .";
    }
    return line;
  }

  String of(Expansion expansion) {
    return expansion.accept(this);
  }

  private List<String> all(List<Expansion> expansions) {
    return expansions.stream().map(this::of).toList();
  }

  /** What is inside brackets that have nothing else in them. */
  private static Expansion unwrapped(Expansion expansion) {
    boolean isWrapper = expansion instanceof Sequence || expansion instanceof Choice;
    List<Expansion> parts = expansion.parts();
    return isWrapper && parts.size() == 1 ? unwrapped(parts.get(0)) : expansion;
  }

  @Override
  public String terminal(Terminal terminal) {
    return grammar.tokens().get(terminal.kind());
  }

  @Override
  public String nonterminal(Nonterminal nonterminal) {
    return nonterminal.rule();
  }

  @Override
  public String sequence(Sequence sequence) {
    if (sequence.parts().size() == 1) {
      return of(sequence.parts().get(0));
    }
    List<String> parts =
        sequence.parts().stream().map(this::operand).filter(text -> !text.equals(EMPTY)).toList();
    return parts.isEmpty() ? EMPTY : String.join(" ", parts);
  }

  private String operand(Expansion part) {
    return unwrapped(part) instanceof Choice ? "( " + of(part) + " )" : of(part);
  }

  @Override
  public String choice(Choice choice) {
    return String.join(" | ", all(choice.parts()));
  }

  @Override
  public String repetition(Repetition repetition) {
    String body = of(repetition.body());
    if (!repetition.mayRepeat()) {
      return "[ " + body + " ]";
    }
    return "{ " + body + (repetition.maySkip() ? " }" : " }+");
  }
}
