package translab.grammar;

import com.google.gson.GsonBuilder;
import java.util.Map;
import java.util.TreeMap;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.Expansion.Choice;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.Expansion.Sequence;
import translab.automata.grammar.Expansion.Terminal;
import translab.automata.grammar.Rule;

/** A report for the workbench, whose js/content.d.ts describes the form. */
record JsonReport(Report report) implements Expansion.Visitor<Map<String, Object>> {
  private static final int DIAGRAM_WIDTH = 400;

  String grammar(String file) {
    Map<String, Object> json = new TreeMap<>();
    json.put("file", file);
    json.put("verdict", report.verdict());
    json.put("tokens", report.grammar.tokens());
    json.put("rules", report.grammar.ruleList().stream().map(this::rule).toList());
    return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json);
  }

  private Map<String, Object> rule(Rule rule) {
    Map<String, Object> json = new TreeMap<>();
    json.put("name", rule.name());
    json.put("line", rule.span().line());
    json.put("definition", rule.definition().text());
    json.put("diagram", new Railroad(report.grammar, DIAGRAM_WIDTH).of(rule));
    json.put("nullable", report.first.of(rule).isNullable());
    json.put("first", report.first.of(rule).tokens().stream().toArray());
    json.put("follow", report.follow.of(rule).stream().toArray());
    json.put("body", rule.isCode() ? null : expansion(rule.body()));
    return json;
  }

  private Map<String, Object> expansion(Expansion expansion) {
    Map<String, Object> json = new TreeMap<>(expansion.accept(this));
    json.put("at", expansion.span().start());
    json.put("text", new Ebnf(report.grammar).of(expansion));
    json.put("first", report.first.of(expansion).tokens().stream().toArray());
    json.put("parts", expansion.parts().stream().map(this::expansion).toList());
    return json;
  }

  @Override
  public Map<String, Object> terminal(Terminal terminal) {
    return Map.of("type", "terminal");
  }

  @Override
  public Map<String, Object> nonterminal(Nonterminal nonterminal) {
    return Map.of("type", "nonterminal");
  }

  @Override
  public Map<String, Object> sequence(Sequence sequence) {
    return Map.of("type", "sequence", "hasLookahead", sequence.hasLookahead());
  }

  @Override
  public Map<String, Object> choice(Choice choice) {
    return Map.of("type", "choice");
  }

  @Override
  public Map<String, Object> repetition(Repetition it) {
    return Map.of("type", "repetition", "maySkip", it.maySkip(), "mayRepeat", it.mayRepeat());
  }
}
