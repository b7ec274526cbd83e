package translab.support.view;

import java.util.List;
import translab.support.source.Span;

/** A picture of a syntax tree. A language builds one from its own nodes, for {@link TreeFormat}. */
public record Tree(String label, Span span, List<Tree> children) {
  public static Tree of(String label, Span span, Tree... children) {
    return new Tree(label, span, List.of(children));
  }
}
