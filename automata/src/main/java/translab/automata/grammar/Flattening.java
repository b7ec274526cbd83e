package translab.automata.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes a grammar without options, loops and inner choices. Each becomes a new nonterminal, such
 * as {@code sum.1}. Loops recur on the right, so an LL(1) grammar stays one.
 */
public final class Flattening implements Expansion.Visitor<List<String>> {
  private final Grammar grammar;
  private final Rule rule;
  private final List<Production> helpers = new ArrayList<>();
  private int count;

  private Flattening(Grammar grammar, Rule rule) {
    this.grammar = grammar;
    this.rule = rule;
  }

  /** The first rule is the start. A JAVACODE rule becomes a terminal. */
  public static Bnf of(Grammar grammar) {
    List<Production> all = new ArrayList<>();
    for (Rule rule : grammar.ruleList()) {
      if (!rule.isCode()) {
        Flattening flattening = new Flattening(grammar, rule);
        all.addAll(flattening.productions(rule.name(), rule.body(), List.of()));
        all.addAll(flattening.helpers);
      }
    }
    if (all.isEmpty()) {
      throw new Rejected(null, "this file has no rules to make a table for", null);
    }
    return new Bnf(Bnf.reachable(all), Map.of());
  }

  /** One for each alternative, which the ending follows. */
  private List<Production> productions(String name, Expansion body, List<String> ending) {
    if (body instanceof Expansion.Sequence && body.parts().size() == 1) {
      return productions(name, body.parts().get(0), ending);
    }
    List<Production> productions = new ArrayList<>();
    for (Expansion way : body instanceof Expansion.Choice ? body.parts() : List.of(body)) {
      List<String> right = new ArrayList<>(way.accept(this));
      right.addAll(ending);
      productions.add(new Production(name, right, null, way.span()));
    }
    return productions;
  }

  private String newName() {
    return rule.name() + "." + ++count;
  }

  private String helper(Expansion body) {
    String name = newName();
    helpers.addAll(productions(name, body, List.of()));
    return name;
  }

  @Override
  public List<String> terminal(Expansion.Terminal terminal) {
    return List.of(grammar.tokens().get(terminal.kind()));
  }

  @Override
  public List<String> nonterminal(Expansion.Nonterminal nonterminal) {
    return List.of(nonterminal.rule());
  }

  @Override
  public List<String> sequence(Expansion.Sequence sequence) {
    List<String> symbols = new ArrayList<>();
    sequence.parts().forEach(part -> symbols.addAll(part.accept(this)));
    return symbols;
  }

  @Override
  public List<String> choice(Expansion.Choice choice) {
    return List.of(helper(choice));
  }

  /** {@code ( x )+} is {@code x ( x )*}. */
  @Override
  public List<String> repetition(Expansion.Repetition loop) {
    String name = newName();
    List<String> symbols = new ArrayList<>();
    if (loop.maySkip()) {
      helpers.addAll(productions(name, loop.body(), loop.mayRepeat() ? List.of(name) : List.of()));
    } else {
      symbols.add(helper(loop.body()));
      helpers.add(new Production(name, List.of(symbols.get(0), name), null, loop.span()));
    }
    helpers.add(new Production(name, List.of(), null, loop.span()));
    symbols.add(name);
    return symbols;
  }
}
