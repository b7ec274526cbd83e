package translab.prettyc;

import translab.support.diagnostic.Diagnostic;
import translab.support.diagnostic.Diagnostics;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.syntax.CharStream;
import translab.support.syntax.ParseException;
import translab.support.syntax.Token;

/** Runs the grammar over the spliced text, and reports each token at its place in the source. */
final class Scanner {
  interface Listener {
    void token(Kind kind, int start, int end);

    default void directive(Directive directive) {}
  }

  private final SourceText source;
  private final SplicedText spliced;
  private final Listener listener;
  private final Diagnostics diagnostics;

  private Scanner(SourceText source, Listener listener, Diagnostics diagnostics) {
    this.source = source;
    this.spliced = new SplicedText(source.text(), Encodings.markLength(source.text()));
    this.listener = listener;
    this.diagnostics = diagnostics;
  }

  /** The first token is an imaginary line end. Its text is the byte-order mark, if there is one. */
  static void scan(SourceText source, Listener listener, Diagnostics diagnostics) {
    listener.token(Kind.LINE_END, 0, Encodings.markLength(source.text()));
    new Scanner(source, listener, diagnostics).run();
  }

  private void run() {
    var parser = new LooseCParser(new CharStream(new SourceText(source.name(), spliced.text())));
    parser.scanner = this;
    try {
      parser.file();
    } catch (ParseException e) {
      throw new IllegalStateException("the grammar must accept every text", e);
    }
  }

  void add(Kind kind, Token token) {
    add(kind, token.span());
  }

  void add(Directive directive) {
    add(directive.kind(), directive.span());
    listener.directive(directive);
  }

  private void add(Kind kind, Span span) {
    listener.token(kind, spliced.startOf(span.start()), spliced.endOf(span.end() - 1));
  }

  void finish() {
    listener.token(Kind.END_OF_FILE, source.text().length(), source.text().length());
  }

  void refuseUnclosedComment(Token opening) {
    Span span = opening.span();
    Span place = source.span(spliced.startOf(span.start()), spliced.endOf(span.end() - 1));
    throw diagnostics.abandon(
        Diagnostic.error(place, "this comment is never closed").help("end it with '*/'"));
  }

  /** Having read {@code R"tag(}, stops just before the last character of {@code )tag"}. */
  static void skipRawString(CharStream stream) {
    String opening = stream.GetImage();
    stream.skipComment(
        ")" + opening.substring(opening.indexOf('"') + 1, opening.length() - 1) + '"');
    stream.backup(1);
  }
}
