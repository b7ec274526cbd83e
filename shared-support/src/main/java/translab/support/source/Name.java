package translab.support.source;

import java.util.Objects;

/** One occurrence of an identifier. */
public record Name(String text, Span span) {
  // These mean the same as a record's own methods, whose first call takes Java 30 ms.

  @Override
  public boolean equals(Object other) {
    return other instanceof Name name && text.equals(name.text) && Objects.equals(span, name.span);
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + Objects.hashCode(span);
  }
}
