package translab.support.source;

/** One occurrence of an identifier. */
public record Name(String text, Span span) {}
