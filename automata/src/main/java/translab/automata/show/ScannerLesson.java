package translab.automata.show;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import translab.automata.read.RegexReader;
import translab.automata.scanner.CharSet;
import translab.automata.scanner.Dfa;
import translab.automata.scanner.Nfa;
import translab.automata.scanner.Scanner;
import translab.automata.scanner.TokenRule;
import translab.support.diagnostic.Diagnostic;
import translab.support.text.Text;

/**
 * From regular expressions to a minimal DFA, and that DFA at work. The text to trace may be null.
 */
public final class ScannerLesson {
  private ScannerLesson() {}

  public static Lesson ofExpression(String expression, String text) {
    TokenRule rule =
        new TokenRule("yes", RegexReader.read(expression), TokenRule.Use.TOKEN, null, false, null);
    Scanner.Automata automata = Scanner.Automata.of(List.of(rule));
    List<Construction> views = views(new ScannerViews(automata, ""));
    Construction run =
        new Construction("trace", "The run", "read", "state").over(views.get(views.size() - 1));
    boolean isRejected = text != null && !run(automata.minimal(), text, run);
    if (text != null) {
      views.add(run);
    }
    return new Lesson(
        views, List.of(), () -> Text.count(automata.minimal().size(), "state"), isRejected);
  }

  public static Lesson ofTokens(Scanner scanner, String text) {
    List<Construction> views = new ArrayList<>();
    scanner
        .states()
        .forEach(
            (name, automata) ->
                views.addAll(
                    views(
                        new ScannerViews(
                            automata,
                            scanner.states().size() == 1 ? "" : ", in the state " + name))));
    List<Scanner.Token> tokens = text == null ? List.of() : scanner.scan(text);
    if (text != null) {
      Construction trace = new Construction("trace", "The tokens", "token", "text");
      Dfa only =
          scanner.states().size() == 1
              ? scanner.states().values().iterator().next().minimal()
              : null;
      views.add(
          tokens(tokens, only, only == null ? trace : trace.over(views.get(views.size() - 1))));
    }
    List<Diagnostic> warnings = new ArrayList<>(scanner.hiddenTokens());
    tokens.stream()
        .map(Scanner.Token::rule)
        .filter(rule -> rule != null && rule.hasAction())
        .distinct()
        .forEach(
            rule ->
                warnings.add(
                    Diagnostic.warning(
                        rule.span(),
                        "the action of "
                            + rule.name()
                            + " is not run, so the tokens after it may differ")));
    int size = scanner.states().values().stream().mapToInt(it -> it.minimal().size()).sum();
    return new Lesson(
        views,
        warnings,
        () -> Text.count(size, "state"),
        tokens.stream().anyMatch(it -> it.rule() == null));
  }

  private static List<Construction> views(ScannerViews views) {
    List<Construction> all = new ArrayList<>(List.of(views.nfa(), views.subsets()));
    views.groups(all.get(1)).ifPresent(all::add);
    all.add(views.minimal());
    return all;
  }

  /** The result says whether the text is accepted. */
  private static boolean run(Dfa dfa, String text, Construction view) {
    int state = dfa.size() == 0 ? Dfa.DEAD : 0;
    view.step("The DFA starts in state 0.", state);
    view.row("", state == Dfa.DEAD ? "none" : "0");
    int[] characters = text.codePoints().toArray();
    for (int at = 0; at < characters.length && state != Dfa.DEAD; at++) {
      String read = CharSet.show(characters[at], "");
      state = dfa.next(state, characters[at]);
      view.step(
          state == Dfa.DEAD
              ? "There is no edge on " + read + "."
              : read + " leads to state " + state + ".",
          state);
      view.row(read, state == Dfa.DEAD ? "none" : "" + state);
    }
    boolean isAccepted = state != Dfa.DEAD && dfa.tokenOf(state) != Nfa.NO_TOKEN;
    view.step(isAccepted ? "The text ends in an accepting state." : "The text is rejected.", state);
    view.row("", isAccepted ? "accepted" : "rejected");
    return isAccepted;
  }

  /** With the DFA, which may be null, each step marks the states that its token passes. */
  private static Construction tokens(List<Scanner.Token> tokens, Dfa dfa, Construction view) {
    view.step("The scanner takes the longest match each time.");
    for (Scanner.Token token : tokens) {
      String text = token.text().codePoints().mapToObj(c -> CharSet.show(c, "")).collect(joining());
      List<Integer> path = new ArrayList<>();
      if (dfa != null && token.rule() != null) {
        path.add(0);
        token.text().codePoints().forEach(c -> path.add(dfa.next(path.get(path.size() - 1), c)));
      }
      String name = token.rule() == null ? "(none)" : token.rule().name();
      view.step(
          token.rule() == null
              ? "No token starts with " + text + "."
              : "The longest match is " + text + ", and the first rule for it is " + name + ".",
          path.toArray(new Integer[0]));
      view.row(name, text);
    }
    return view;
  }
}
