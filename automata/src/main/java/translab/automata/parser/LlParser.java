package translab.automata.parser;

import java.util.ArrayList;
import java.util.List;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Production;

/** The predictive parser. Its stack holds what it still expects, the next thing on top. */
public final class LlParser {
  private LlParser() {}

  public static Parse parse(List<String> terminals, Bnf grammar, LlTable table) {
    Parse parse = new Parse(terminals);
    List<String> stack = new ArrayList<>(List.of(Bnf.END, grammar.nonterminals.get(0)));
    while (!parse.isAccepted) {
      String top = stack.get(stack.size() - 1);
      List<Integer> choices = table.productions(top, parse.next());
      if (top.equals(parse.next())) {
        parse.isAccepted = top.equals(Bnf.END);
        parse.record(stack, parse.isAccepted ? "accept" : "match " + top, -1);
        stack.remove(stack.size() - 1);
        parse.advance();
      } else if (choices.size() == 1) {
        Production production = grammar.productions.get(choices.get(0));
        parse.record(stack, production.toString(), -1);
        stack.remove(stack.size() - 1);
        for (int i = production.right().size() - 1; i >= 0; i--) {
          stack.add(production.right().get(i));
        }
      } else {
        List<String> expected =
            grammar.terminals.stream()
                .filter(it -> it.equals(top) || !table.productions(top, it).isEmpty())
                .toList();
        parse.record(stack, choices.isEmpty() ? Parse.error(expected) : "stop: a conflict", -1);
        break;
      }
    }
    return parse;
  }
}
