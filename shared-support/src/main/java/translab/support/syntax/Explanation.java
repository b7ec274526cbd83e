package translab.support.syntax;

import java.util.Locale;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Characters;

/** The messages for syntax errors that a language has no words of its own for. */
final class Explanation {
  private final Mistake mistake;
  private final Vocabulary vocabulary;
  private final Token found;

  Explanation(Mistake mistake) {
    this.mistake = mistake;
    this.vocabulary = mistake.vocabulary;
    this.found = mistake.token(0);
  }

  Diagnostic message() {
    if (mistake.found("<ILLEGAL>") && mistake.found("_") && mistake.after("<NAME>")) {
      return Diagnostic.error(found.span(), "a name cannot contain '_'")
          .help("use only letters and digits");
    }
    if (mistake.found("<ILLEGAL>")) {
      return illegalCharacter();
    }
    if (vocabulary.name(found.kind).startsWith("<UNCLOSED_")) {
      String what = vocabulary.noun(found.kind).substring("unclosed ".length());
      return Diagnostic.error(found.span(), "this " + what + " is never closed")
          .help("end it with " + found.image.charAt(0) + " on the same line");
    }
    if (mistake.repair == null) {
      return unexpected();
    }
    return switch (mistake.repair.kind()) {
      case RESPELL -> misspelt();
      case INSERT -> missing();
      case DELETE -> surplus();
      case SWAP -> swapped();
      case REPLACE, SKIP -> unexpected();
    };
  }

  private Diagnostic illegalCharacter() {
    int c = found.source.text().codePointAt(found.start);
    return Diagnostic.error(
            found.source.span(found.start, found.start + Character.charCount(c)),
            "unexpected " + Characters.describe(c))
        .help(Characters.remedy(c));
  }

  private Diagnostic unexpected() {
    String expected = vocabulary.describe(mistake.expected);
    Diagnostic error =
        Diagnostic.error(found.span(), "expected " + expected + ", found " + describe(0));
    if (vocabulary.isKeyword(found.kind) && replacedByName()) {
      return error.help(describe(0) + " is a reserved word, so it cannot be a name");
    }
    return found.isEndOfFile() && mistake.token(-1) != null && mistake.startOfLine() == 0
        ? error.note(mistake.span(-1), "the text stops after this")
        : error;
  }

  private boolean replacedByName() {
    return mistake.repair != null
        && mistake.repair.kind() == Edit.Kind.REPLACE
        && mistake.repairPosition() == 0
        && vocabulary.name(replacement().kind).equals("<NAME>");
  }

  private Diagnostic misspelt() {
    int position = mistake.repairPosition();
    String keyword = replacement().image;
    String help = "did you mean '" + keyword + "'?";
    if (keyword.equalsIgnoreCase(mistake.text(position))) {
      boolean upper = keyword.equals(keyword.toUpperCase(Locale.ROOT));
      help = "keywords are in " + (upper ? "upper" : "lower") + " case: write '" + keyword + "'";
    }
    return mistake.errorAt(position, describe(position) + " is not a keyword", help).orElseThrow();
  }

  private Diagnostic missing() {
    int kind = replacement().kind;
    if (mistake.repairPosition() < 0 || !vocabulary.standsAlone(kind, mistake.expected)) {
      return mistake.repairPosition() < 0 && vocabulary.isKeyword(kind)
          ? unexpected().help(question("is %s missing before %s?", vocabulary.describe(kind)))
          : unexpected();
    }
    String wanted = vocabulary.describe(kind);
    Diagnostic error =
        Diagnostic.error(found.span(), "missing " + wanted + " before " + describe(0));
    Token previous = mistake.token(-1);
    return previous != null && previous.line() < found.line() && !vocabulary.isKeyword(kind)
        ? error.note(previous.source.span(previous.end, previous.end), "add " + wanted + " here")
        : error;
  }

  private String question(String form, String wanted) {
    return form.formatted(wanted, describe(mistake.repairPosition()));
  }

  private Diagnostic surplus() {
    int position = mistake.repairPosition();
    return mistake.text(position).strip().isEmpty()
        ? unexpected()
        : unexpected().help("is " + describe(position) + " there by mistake?");
  }

  private Diagnostic swapped() {
    int position = mistake.repairPosition();
    return unexpected()
        .help("should " + describe(position + 1) + " come before " + describe(position) + "?");
  }

  private Token replacement() {
    return mistake.repair.replacement().get(0);
  }

  private String describe(int position) {
    return vocabulary.describe(mistake.token(position));
  }
}
