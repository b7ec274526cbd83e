package translab.automata.grammar;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * A grammar without its actions.
 *
 * @param rules by name, in the order of the text
 * @param tokens the name of each kind of token, such as {@code "+"} or {@code <NAME>}
 * @param lookahead JavaCC's option LOOKAHEAD
 * @param forcesCheck JavaCC's option FORCE_LA_CHECK: a LOOKAHEAD does not hide a conflict
 */
public record Grammar(
    Map<String, Rule> rules, List<String> tokens, int lookahead, boolean forcesCheck) {
  public List<Rule> ruleList() {
    return List.copyOf(rules.values());
  }

  public List<String> names(BitSet kinds) {
    return kinds.stream().mapToObj(tokens::get).toList();
  }
}
