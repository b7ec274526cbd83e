package translab.support.source;

/** One occurrence of an identifier. */
public record Name(String text, Span span) {
  // These mean the same as a record's own methods, whose first call takes Java 30 ms.

}
