package translab.support.syntax;

import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Span;

/** Finds the lines that Git writes into a file when it cannot merge two versions of it. */
final class ConflictMarkers {
  private static final List<String> MARKERS = List.of("<<<<<<<", "|||||||", "=======", ">>>>>>>");

  private ConflictMarkers() {}

  /** The error for the first marker. It goes by tokens, since a comment may hold anything. */
  static Optional<Diagnostic> find(List<Token> tokens) {
    for (Token token : tokens) {
      for (String marker : MARKERS) {
        if (startsMarker(token, marker)) {
          return Optional.of(error(token.source.span(token.start, token.start + marker.length())));
        }
      }
    }
    return Optional.empty();
  }

  /** A marker starts its line, unless an editor has indented it, and white space follows it. */
  private static boolean startsMarker(Token token, String marker) {
    String text = token.source.text();
    int end = token.start + marker.length();
    return text.startsWith(marker, token.start)
        && (end == text.length() || Character.isWhitespace(text.charAt(end)))
        && text.substring(token.source.line(token.line()).start(), token.start).isBlank();
  }

  private static Diagnostic error(Span marker) {
    return Diagnostic.error(marker, "this line marks a conflict from a merge of two versions")
        .help(
            "keep the code that you want, and delete the lines with <<<<<<<, ======= and >>>>>>>");
  }
}
