package translab.minic.syntax;

import java.util.Optional;
import java.util.stream.Stream;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.Mistake;
import translab.support.text.Text;

/**
 * Recognises a quote or a backslash that is missing or in the wrong place. The scanner then takes
 * code for text and text for code, so the cause can be anywhere on the line.
 */
final class QuoteMistakes {
  private QuoteMistakes() {}

  static Optional<Diagnostic> explain(Mistake mistake) {
    int first = mistake.startOfLine();
    int last = Positions.endOfLine(mistake);
    for (int at = first; at <= last; at++) {
      if (isLoneBackslash(mistake, at)) {
        return mistake.lastErrorAt(
            at,
            "the backslash makes the quote after it a character, so that quote closes nothing",
            "for a backslash, write '\\\\'; for a single quote, write '\\''");
      } else if (mistake.at(at, "<UNCLOSED_STRING>")) {
        return unpairedQuote(mistake, first, at);
      } else if (mistake.at(at, "'") && (at == 0 || mistake.after("<CHARACTER>"))) {
        return mistake.lastErrorAt(
            at,
            "a single quote is missing on this line, or there is one too many",
            "a character needs ' at both ends, as in 'a'");
      }
    }
    return quoteInText(mistake).or(() -> textOutsideQuotes(mistake));
  }

  /** In {@code '\'}, the character goes on to the next quote of the line, if there is one. */
  private static boolean isLoneBackslash(Mistake mistake, int at) {
    String text = mistake.text(at);
    return (text.startsWith("'\\'") && !text.equals("'\\''"))
        || (text.equals("'") && mistake.at(at + 1, "\\") && mistake.text(at + 2).startsWith("'"));
  }

  private static Optional<Diagnostic> unpairedQuote(Mistake mistake, int first, int unclosed) {
    for (int at = first; at <= unclosed; at++) {
      if (seemsToEndInBackslash(mistake.text(at))) {
        return mistake.lastErrorAt(
            at,
            "this string is never closed: the backslash makes the quote after it a character",
            "for a backslash, write \\\\; after \\\", the string still needs its closing quote");
      }
    }
    boolean hasOtherCause = mistake.found("<ILLEGAL>") && !mistake.found("\\");
    return unclosed <= 0 || hasOtherCause
        ? Optional.empty()
        : mistake.lastErrorAt(
            0,
            "a double quote is missing on this line, or there is one too many",
            "a string needs \" at both ends; for a quote inside it, write \\\"");
  }

  /** Whether a string has {@code \"} where code seems to follow. */
  private static boolean seemsToEndInBackslash(String string) {
    String text = string.replace("\\\\", "").replace(" ", "");
    return text.startsWith("\"")
        && (text.endsWith("\\\"")
            || Stream.of(")", ",", ";").anyMatch(next -> text.contains("\\\"" + next)));
  }

  private static Optional<Diagnostic> quoteInText(Mistake mistake) {
    if (mistake.found("''") && mistake.text(1).startsWith("'") && mistake.touchesNext(0)) {
      return mistake.lastErrorAt(0, "a quote inside quotes needs a backslash", "write '\\''");
    } else if (mistake.after("<STRING>")
        && mistake.found("<NAME>")
        && mistake.at(1, "<STRING>")
        && mistake.touchesNext(-1)) {
      return mistake.lastErrorAt(
          -1,
          "this string ends before " + Text.quote(mistake.text(0)),
          "for a quote inside a string, write a backslash before it: \\\"");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> textOutsideQuotes(Mistake mistake) {
    if (mistake.found("\\") && mistake.at(1, "<NAME>", "<INTEGER>") && mistake.touchesNext(0)) {
      String escape = "\\" + mistake.text(1).charAt(0);
      return mistake.lastErrorAt(
          0,
          "this backslash is outside quotes",
          "write '%s' for a character, or put %s inside a string".formatted(escape, escape));
    }
    int start =
        mistake.found("%") ? 0 : mistake.found("<NAME>") && mistake.after("<NAME>") ? -1 : 1;
    if (start <= 0
        && mistake.at(start - 1, "(")
        && mistake.at(start - 2, "printf", "scanf", "puts")) {
      return mistake.lastErrorAt(start, "this text needs double quotes around it", null);
    }
    return Optional.empty();
  }
}
