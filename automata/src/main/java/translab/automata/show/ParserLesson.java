package translab.automata.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Sets;
import translab.automata.parser.Action;
import translab.automata.parser.LlParser;
import translab.automata.parser.LlTable;
import translab.automata.parser.LrParser;
import translab.automata.parser.LrTable;
import translab.automata.parser.Method;
import translab.automata.parser.Parse;
import translab.support.text.Text;

/** From a grammar to a table, and the parser at work. */
public final class ParserLesson {
  private final Bnf grammar;
  private final Sets sets;
  private final ParserViews views;
  private final ConflictMessages messages;
  private final Map<Method, LrTable> tables = new HashMap<>();

  public ParserLesson(Bnf grammar) {
    this.grammar = grammar;
    this.sets = new Sets(grammar);
    this.views = new ParserViews(grammar, sets);
    this.messages = new ConflictMessages(grammar, sets);
  }

  /**
   * The input is the terminals to parse, or null. The verdict is worked out only if it is asked
   * for.
   */
  public Lesson of(Method method, List<String> input) {
    List<Construction> all =
        new ArrayList<>(List.of(views.productions(method != Method.LL1), views.firstAndFollow()));
    Parse parse = null;
    if (method == Method.LL1) {
      LlTable table = new LlTable(grammar, sets);
      all.add(views.table(table));
      if (input != null) {
        parse = LlParser.parse(input, grammar, table);
        all.add(ParserViews.trace(parse));
      }
      return new Lesson(
          all,
          messages.of(table),
          () -> verdict(method, table.conflicts().size()),
          parse != null && !parse.isAccepted);
    }
    LrTable table = table(method);
    Construction automaton = views.states(table);
    all.addAll(List.of(automaton, views.table(table, automaton)));
    if (input != null) {
      parse = LrParser.parse(input, grammar, table);
      all.add(ParserViews.trace(parse).over(automaton));
    }
    return new Lesson(
        all,
        messages.of(table),
        () -> verdict(method, table.conflicts().size()),
        parse != null && !parse.isAccepted);
  }

  private LrTable table(Method method) {
    return tables.computeIfAbsent(method, it -> new LrTable(method, grammar, sets));
  }

  private String verdict(Method method, int conflicts) {
    String size =
        method == Method.LL1 ? "" : Text.count(table(method).states.size(), "state") + " and ";
    int resolved = method == Method.LL1 ? 0 : table(method).resolved.size();
    return "The %s table has %s%s.%s\n%s"
        .formatted(
            method.title,
            size,
            conflicts == 0 ? "no conflict" : Text.count(conflicts, "conflict"),
            resolved == 0 ? "" : " Precedence has decided " + Text.count(resolved, "cell") + ".",
            weakest());
  }

  /** LR(1) only splits the states of LALR(1), which cannot remove a shift/reduce conflict. */
  private String weakest() {
    for (Method method : List.of(Method.LR0, Method.SLR, Method.LALR, Method.LR1)) {
      LrTable table = table(method);
      if (table.conflicts().isEmpty()) {
        return table.resolved.isEmpty()
            ? "The weakest LR method without a conflict is " + method.title + "."
            : "With the precedences, the weakest LR method without a conflict is "
                + method.title
                + ". Without them, it has conflicts.";
      } else if (method == Method.LALR
          && table.conflicts().stream()
              .anyMatch(
                  it ->
                      table.actions(it.state(), it.terminal()).get(0).kind()
                          != Action.Kind.REDUCE)) {
        break;
      }
    }
    return "Every method has a conflict, even LR(1): the grammar is ambiguous, or needs more lookahead.";
  }
}
