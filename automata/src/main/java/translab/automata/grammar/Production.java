package translab.automata.grammar;

import java.util.List;
import translab.support.source.Span;

/**
 * One alternative of a rule, without options and loops.
 *
 * @param precedence the terminal whose precedence it has, or null
 */
public record Production(String left, List<String> right, String precedence, Span span) {
  @Override
  public String toString() {
    return left + " → " + (right.isEmpty() ? "ε" : String.join(" ", right));
  }
}
