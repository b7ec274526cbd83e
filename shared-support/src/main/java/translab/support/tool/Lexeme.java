package translab.support.tool;

import translab.support.source.Span;

/** A token as it is shown. Its kind is "keyword", "symbol", or the grammar's name in lower case. */
public record Lexeme(String kind, Span span) {}
