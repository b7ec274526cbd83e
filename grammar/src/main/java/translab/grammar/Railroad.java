package translab.grammar;

import java.util.ArrayList;
import java.util.List;
import translab.automata.grammar.Expansion;
import translab.automata.grammar.Expansion.Choice;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.Expansion.Sequence;
import translab.automata.grammar.Expansion.Terminal;
import translab.automata.grammar.Grammar;
import translab.automata.grammar.Rule;

/**
 * Draws a rule as a railroad diagram. Each box has its offset in the grammar as {@code data-at}.
 *
 * @param width sequences that are longer are broken into rows
 */
record Railroad(Grammar grammar, int width) implements Expansion.Visitor<Figure> {
  String of(Rule rule) {
    return (rule.isCode() ? Figure.box("Java code", 0, "") : rule.body().accept(this)).picture();
  }

  @Override
  public Figure terminal(Terminal terminal) {
    String name = grammar.tokens().get(terminal.kind());
    String label = name.startsWith("\"") ? name.substring(1, name.length() - 1) : name;
    return Figure.box(label, 11, "class='terminal' data-at='" + terminal.span().start() + "'");
  }

  @Override
  public Figure nonterminal(Nonterminal call) {
    Figure box =
        Figure.box(call.rule(), 2, "class='nonterminal' data-at='" + call.span().start() + "'");
    String link = "<a href='#rule-" + HtmlReport.escape(call.rule()) + "'>" + box.svg() + "</a>";
    return new Figure(box.width(), box.up(), box.down(), link);
  }

  @Override
  public Figure sequence(Sequence sequence) {
    List<Figure> rows = new ArrayList<>();
    Figure row = Figure.EMPTY;
    for (Expansion part : sequence.parts()) {
      Figure next = part.accept(sequence.parts().size() > 1 ? narrower() : this);
      if (row.width() > 0 && row.then(next).width() > width) {
        rows.add(row);
        row = Figure.EMPTY;
      }
      row = row.then(next);
    }
    rows.add(row);
    return rows.size() == 1 ? row : Figure.rows(rows);
  }

  @Override
  public Figure choice(Choice choice) {
    List<Figure> ways = choice.parts().stream().map(way -> way.accept(narrower())).toList();
    return ways.size() == 1 ? ways.get(0) : Figure.branches(ways);
  }

  @Override
  public Figure repetition(Repetition repetition) {
    Figure body = repetition.body().accept(narrower());
    Figure taken = repetition.mayRepeat() ? body.looped() : body;
    return repetition.maySkip() ? Figure.branches(List.of(Figure.EMPTY, taken)) : taken;
  }

  private Railroad narrower() {
    return new Railroad(grammar, Math.max(200, width - 3 * Figure.R));
  }
}
