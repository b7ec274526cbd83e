package translab.automata.grammar;

import java.util.ArrayList;
import java.util.List;
import translab.support.source.Span;

/**
 * A production.
 *
 * @param body null for a JAVACODE production, of which nothing is known
 * @param span its name where it is defined
 * @param definition all of its text, with the actions
 */
public record Rule(String name, Expansion body, Span span, Span definition) {
  public boolean isCode() {
    return body == null;
  }

  /** The body and everything in it, in the order of the text. */
  public List<Expansion> expansions() {
    List<Expansion> all = new ArrayList<>();
    if (!isCode()) {
      collect(body, all);
    }
    return all;
  }

  private static void collect(Expansion expansion, List<Expansion> all) {
    all.add(expansion);
    expansion.parts().forEach(part -> collect(part, all));
  }
}
