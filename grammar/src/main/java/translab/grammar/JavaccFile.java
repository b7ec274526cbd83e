package translab.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Grammar;
import translab.automata.grammar.Rejected;
import translab.automata.scanner.Scanner;
import translab.automata.scanner.TokenRule;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;
import translab.support.text.Text;

/**
 * What a {@code .jj} file defines.
 *
 * @param states the tokens of each lexical state, in order of priority
 */
public record JavaccFile(Grammar grammar, Map<String, List<TokenRule>> states) {
  /** Throws {@link Rejected} with the first error, if JavaCC cannot read the file. */
  public static JavaccFile read(SourceText source) {
    List<Diagnostic> messages = new ArrayList<>();
    return FrontEnd.read(source, messages)
        .orElseThrow(
            () ->
                new Rejected(
                    messages.stream()
                        .filter(it -> it.severity() == Diagnostic.Severity.ERROR)
                        .findFirst()
                        .orElseThrow()));
  }

  /** The names of the tokens in a text, for the parser. */
  List<String> terminals(String text, Bnf bnf) {
    List<String> terminals = new ArrayList<>();
    for (Scanner.Token token : new Scanner(states).scan(text)) {
      if (token.rule() == null) {
        throw new Rejected(
            null, "in the text to parse, no token starts with " + Text.quote(token.text()), null);
      } else if (token.rule().use() == TokenRule.Use.TOKEN) {
        terminals.add(token.rule().name());
      }
    }
    if (bnf.terminals.contains(grammar.tokens().get(0))) {
      terminals.add(grammar.tokens().get(0));
    }
    return terminals;
  }
}
