package translab.automata.grammar;

import java.util.HashMap;
import java.util.Map;
import translab.automata.grammar.Expansion.Choice;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.Expansion.Sequence;
import translab.automata.grammar.Expansion.Terminal;

/** The shortest input that each expansion matches. A JAVACODE rule stands for itself. */
public final class ShortestInputs implements Expansion.Visitor<Input> {
  private final Grammar grammar;
  private final Map<String, Input> ofRules = new HashMap<>();

  public ShortestInputs(Grammar grammar) {
    this.grammar = grammar;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Rule rule : grammar.ruleList()) {
        Input input = rule.isCode() ? Input.of(rule.name() + "()") : of(rule.body());
        if (input.isShorterThan(ofRules.getOrDefault(rule.name(), Input.NONE))) {
          ofRules.put(rule.name(), input);
          changed = true;
        }
      }
    }
  }

  public Input of(Expansion expansion) {
    return expansion.accept(this);
  }

  @Override
  public Input terminal(Terminal terminal) {
    return Input.of(grammar.tokens().get(terminal.kind()));
  }

  @Override
  public Input nonterminal(Nonterminal nonterminal) {
    return ofRules.getOrDefault(nonterminal.rule(), Input.NONE);
  }

  @Override
  public Input sequence(Sequence sequence) {
    return sequence.parts().stream().map(this::of).reduce(Input.EMPTY, Input::then);
  }

  @Override
  public Input choice(Choice choice) {
    return choice.parts().stream().map(this::of).reduce(Input.NONE, Input::orShorter);
  }

  @Override
  public Input repetition(Repetition repetition) {
    return repetition.maySkip() ? Input.EMPTY : of(repetition.body());
  }
}
