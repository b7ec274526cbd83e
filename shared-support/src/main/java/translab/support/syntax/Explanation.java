package translab.support.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Characters;
import translab.support.source.Span;
import translab.support.text.Text;

/** The general messages for syntax errors. They recommend a repair only if no other is as good. */
final class Explanation {
  private static final List<String> SELDOM_MISSING =
      List.of("else", "ELSE", "otherwise", ".", "..", "^", ":");
  private static final List<String> CLOSING_BRACKETS = List.of(")", "]");

  private final Mistake mistake;
  private final Vocabulary vocabulary;
  private final Token found;

  /** The likeliest repair, or null. */
  private final Edit repair;

  Explanation(Mistake mistake) {
    this.mistake = mistake;
    this.vocabulary = mistake.vocabulary;
    this.found = mistake.token(0);
    this.repair = mistake.repairs.best();
  }

  boolean isMisspeltKeyword() {
    return repair != null && repair.kind() == Edit.Kind.RESPELL;
  }

  boolean isKeywordInWrongCase() {
    return isMisspeltKeyword()
        && repair.token().image.equalsIgnoreCase(mistake.text(position(repair)));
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
    if (repair == null) {
      return unexpected();
    }
    return switch (repair.kind()) {
      case RESPELL -> misspelt();
      case INSERT -> position(repair) == 0 ? missing() : missingEarlier();
      case DELETE -> surplus();
      case SWAP ->
          guess(
              "should "
                  + describe(position(repair) + 1)
                  + " come before "
                  + describe(position(repair))
                  + "?");
      case REPLACE -> replaced();
      case SKIP -> unexpected();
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
    if (expected.equals("'('") && vocabulary.isKeyword(mistake.token(-1).kind)) {
      return Diagnostic.error(found.span(), describe(-1) + " must be followed by parentheses");
    }
    Diagnostic error =
        Diagnostic.error(found.span(), "expected " + expected + ", found " + describe(0));
    if (vocabulary.isKeyword(found.kind) && canBeReplacedByName()) {
      return error.help(describe(0) + " is a reserved word, so it cannot be a name");
    }
    return found.isEndOfFile() && mistake.token(-1) != null && mistake.startOfLine() == 0
        ? error.note(mistake.span(-1), "the text stops after this")
        : error;
  }

  private boolean canBeReplacedByName() {
    return repair != null
        && repair.kind() == Edit.Kind.REPLACE
        && position(repair) == 0
        && vocabulary.name(repair.token().kind).equals("<NAME>");
  }

  private Diagnostic misspelt() {
    int position = position(repair);
    String keyword = repair.token().image;
    String help = "did you mean '" + keyword + "'?";
    if (isKeywordInWrongCase()) {
      boolean upper = keyword.equals(keyword.toUpperCase(Locale.ROOT));
      help = "keywords are in " + (upper ? "upper" : "lower") + " case: write '" + keyword + "'";
    }
    return mistake
        .errorAt(position, describe(position) + " is not a keyword", help)
        .orElseThrow()
        .fix(mistake.span(position), keyword);
  }

  /** Names every token that could be missing, except those that people seldom leave out. */
  private Diagnostic missing() {
    List<Edit> insertions = likelyInsertions();
    if (insertions.isEmpty()) {
      return unexpected();
    }
    mistake.proposedRepair = insertions.get(0);
    List<String> wanted = insertions.stream().map(this::describeInserted).distinct().toList();
    Diagnostic error =
        Diagnostic.error(found.span(), "missing " + Text.either(wanted) + " before " + describe(0));
    Token inserted = insertions.get(0).token();
    Token previous = mistake.token(-1);
    if (insertions.size() > 1 || previous == null || vocabulary.isOperator(inserted.kind)) {
      return error;
    }
    Span place = previous.source.span(previous.end, previous.end);
    boolean isWord = vocabulary.isKeyword(inserted.kind);
    if (mistake.repairs.isSure() || (inserted.image.equals(";") && startsLine())) {
      error =
          error.fix(
              place, isWord ? " " + inserted.image + (startsLine() ? "" : " ") : inserted.image);
    }
    return startsLine() && !isWord ? error.note(place, "add " + wanted.get(0) + " here") : error;
  }

  private List<Edit> likelyInsertions() {
    List<Edit> all = new ArrayList<>();
    for (Edit edit : mistake.repairs.edits()) {
      if (edit.kind() == Edit.Kind.INSERT && position(edit) == 0 && canBeNamed(edit.token().kind)) {
        all.add(edit);
      }
    }
    List<Edit> semicolon = all.stream().filter(edit -> edit.token().image.equals(";")).toList();
    if (!semicolon.isEmpty() && startsLine()) {
      return semicolon;
    }
    if (all.size() > semicolon.size()) {
      all.removeAll(semicolon); // within a line, people seldom leave it out
    }
    List<Edit> likely =
        all.stream().filter(edit -> !SELDOM_MISSING.contains(edit.token().image)).toList();
    return likely.isEmpty() && mistake.repairs.isSure() ? all : likely;
  }

  private boolean canBeNamed(int kind) {
    return vocabulary.standsAlone(kind, mistake.expected)
        || (vocabulary.isOperator(kind) && !mistake.expects("<NAME>"));
  }

  /** A symbol such as '=' is an operator only in an expression, where others could stand too. */
  private String describeInserted(Edit edit) {
    int kind = edit.token().kind;
    boolean isBracket = edit.token().image.equals("(") || edit.token().image.equals("[");
    boolean isInExpression = mistake.expects("+") || mistake.expects("<OPERATOR>");
    return vocabulary.isOperator(kind) && !isBracket && isInExpression
        ? Vocabulary.OPERATOR
        : vocabulary.describe(kind);
  }

  private Diagnostic missingEarlier() {
    int kind = repair.token().kind;
    return vocabulary.isFixed(kind)
        ? guess(
            "is "
                + vocabulary.describe(kind)
                + " missing before "
                + describe(position(repair))
                + "?")
        : unexpected();
  }

  /** Removing an operator or a word could change the meaning, so that is never recommended. */
  private Diagnostic surplus() {
    int position = position(repair);
    String text = mistake.text(position);
    if (text.strip().length() > 1
        && Character.isLetter(text.charAt(0))
        && text.equals(mistake.text(position - 1))) {
      return unexpected().help(describe(position) + " is written twice");
    }
    return position == 0 && CLOSING_BRACKETS.contains(text) && !mistake.expects("<NAME>")
        ? mistake.error("this " + describe(0) + " closes nothing", null).orElseThrow()
        : unexpected();
  }

  /** Another word could change the meaning, so only other punctuation is recommended. */
  private Diagnostic replaced() {
    int kind = repair.token().kind;
    boolean isWord = vocabulary.isKeyword(kind) || mistake.text(position(repair)).matches("\\w+");
    if (position(repair) == -1 && followsOperator() && !vocabulary.isOperator(kind)) {
      return unexpected().help(describe(-1) + " needs a value after it");
    }
    return vocabulary.isFixed(kind) && !isWord
        ? guess(
            "did you mean "
                + vocabulary.describe(kind)
                + " in place of "
                + describe(position(repair))
                + "?")
        : unexpected();
  }

  /** Whether an operand is missing. A grammar may list brackets and '.' among its operators. */
  private boolean followsOperator() {
    return vocabulary.isOperator(mistake.token(-1).kind)
        && !mistake.after("(", "[", ".")
        && mistake.expects("<NAME>")
        && mistake.expects("(");
  }

  private Diagnostic guess(String question) {
    return mistake.repairs.isSure() ? unexpected().help(question) : unexpected();
  }

  private boolean startsLine() {
    return mistake.startOfLine() == 0;
  }

  private int position(Edit edit) {
    return edit.from() - mistake.index;
  }

  private String describe(int position) {
    return vocabulary.describe(mistake.token(position));
  }
}
