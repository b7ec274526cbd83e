package translab.automata.scanner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import translab.support.diagnostic.Diagnostic;

/** The automata for all the tokens of a language: one for each lexical state. */
public final class Scanner {
  /** The three automata for the rules of one lexical state. */
  public record Automata(List<TokenRule> rules, Nfa nfa, Dfa subsets, Dfa minimal) {
    public static Automata of(List<TokenRule> rules) {
      Nfa nfa = Thompson.construct(rules.stream().map(TokenRule::regex).toList());
      Dfa subsets = Subsets.construct(nfa);
      return new Automata(rules, nfa, subsets, Minimisation.minimise(subsets, groups -> {}));
    }

    /**
     * The rules that win wherever the rule with this number matches. It is among them if it can.
     */
    public Set<TokenRule> winnersAgainst(int token) {
      Set<TokenRule> winners = new LinkedHashSet<>();
      int accepting = IntStream.range(0, nfa.size()).filter(it -> nfa.tokenOf(it) == token).sum();
      for (int state = 0; state < subsets.size(); state++) {
        if (subsets.members(state).get(accepting)) {
          winners.add(rules.get(subsets.tokenOf(state)));
        }
      }
      return winners;
    }
  }

  /** The rule is null for a character that starts no token. */
  public record Token(TokenRule rule, String text) {}

  private final Map<String, Automata> states = new LinkedHashMap<>();

  public Scanner(Map<String, List<TokenRule>> rulesOfStates) {
    rulesOfStates.forEach((state, rules) -> states.put(state, Automata.of(rules)));
  }

  public Map<String, Automata> states() {
    return states;
  }

  /** Skipped text is among the tokens. They end at the first character that starts none. */
  public List<Token> scan(String text) {
    int[] characters = text.codePoints().toArray();
    List<Token> tokens = new ArrayList<>();
    Automata state = states.get(TokenRule.FIRST_STATE);
    int start = 0;
    int at = 0;
    while (at < characters.length && state != null && state.minimal().size() > 0) {
      Match match = LongestMatch.at(at, characters, state.minimal()).orElse(null);
      if (match == null) {
        break;
      }
      TokenRule rule = state.rules().get(match.token());
      at = match.end();
      if (rule.use() != TokenRule.Use.MORE) {
        tokens.add(new Token(rule, new String(characters, start, at - start)));
        start = at;
      }
      state = rule.nextState() == null ? state : states.get(rule.nextState());
    }
    if (start < characters.length) {
      tokens.add(
          new Token(
              null, new String(characters, start, Math.min(at + 1, characters.length) - start)));
    }
    return tokens;
  }

  /** A warning for each token that earlier ones always beat, in every state that has it. */
  public List<Diagnostic> hiddenTokens() {
    Map<TokenRule, Set<TokenRule>> winners = new LinkedHashMap<>();
    for (Automata state : states.values()) {
      for (int token = 0; token < state.rules().size(); token++) {
        winners
            .computeIfAbsent(state.rules().get(token), it -> new LinkedHashSet<>())
            .addAll(state.winnersAgainst(token));
      }
    }
    winners.entrySet().removeIf(entry -> entry.getValue().contains(entry.getKey()));
    return winners.entrySet().stream()
        .map(entry -> hidden(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Diagnostic hidden(TokenRule rule, Set<TokenRule> winners) {
    Diagnostic warning =
        Diagnostic.warning(rule.span(), "the token " + rule.name() + " can never match");
    for (TokenRule winner : winners.stream().limit(3).toList()) {
      warning =
          warning.note(winner.span(), winner.name() + " comes first, and matches the same text");
    }
    return winners.isEmpty()
        ? warning
        : warning.help(
            "of two matches of one length the earlier token wins, so put keywords before names");
  }
}
