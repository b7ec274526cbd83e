package translab.minic.syntax;

import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.symbol.Spelling;
import translab.support.syntax.Mistake;
import translab.support.text.Text;

/** Recognises mistakes in the heading of an 'if', an 'else', a 'switch' or a loop. */
final class HeadingMistakes {
  private static final String THREE_PARTS = "a 'for' has three parts, with ';' between them";
  private static final String EXAMPLE = "write for (int i = 0; i < n; i++)";

  private HeadingMistakes() {}

  static Optional<Diagnostic> explain(Mistake mistake) {
    return misspelt(mistake)
        .or(() -> elseWithCondition(mistake))
        .or(() -> condition(mistake))
        .or(() -> forLoop(mistake));
  }

  /** {@code whlie (x > 0)} is read as a call, so the parser stops only after it. */
  private static Optional<Diagnostic> misspelt(Mistake mistake) {
    int first = mistake.startOfLine();
    boolean looksLikeCall =
        mistake.at(first, "<NAME>") && mistake.at(first + 1, "(") && mistake.expects("+");
    for (String keyword : mistake.found("{") ? List.of("if", "while", "switch") : List.of("for")) {
      if (looksLikeCall
          && mistake.found("{", ";")
          && Spelling.resembles(mistake.text(first), keyword)) {
        return mistake
            .repairedBy(first, first + 1, keyword)
            .errorAt(
                first,
                Text.quote(mistake.text(first)) + " is not a keyword",
                "did you mean '" + keyword + "'?");
      }
    }
    return Optional.empty();
  }

  /** The condition is read as a statement that lacks its ';'. */
  private static Optional<Diagnostic> elseWithCondition(Mistake mistake) {
    String message = "'else' takes no condition";
    if (mistake.found(")") && mistake.after("(") && mistake.at(-2, "else")) {
      return mistake.repairedBy(-1, 1).errorAt(-1, message, "remove the parentheses");
    }
    int word = mistake.after(")") ? Positions.beforeParentheses(mistake, -1) : 0;
    return word < 0 && mistake.at(word, "else")
        ? mistake
            .repairedBy(word + 1, word + 1, "if")
            .errorAt(word + 1, message, "write 'else if (...)', or remove the condition")
        : Optional.empty();
  }

  private static Optional<Diagnostic> condition(Mistake mistake) {
    if (mistake.after("if", "while", "switch") && mistake.found("<NAME>", "!")) {
      return mistake.lastErrorAt(
          0, "the condition needs parentheses", "write " + mistake.text(-1) + " (...)");
    } else if (mistake.found(")")
        && mistake.after("(")
        && mistake.at(-2, "if", "while", "switch")) {
      return mistake
          .repairedBy(0, 0, "<NAME>")
          .error("this " + Text.quote(mistake.text(-2)) + " has no condition", null);
    } else if (mistake.found(CSyntax.words("&& || == != < <= > >= / % ="))
        && mistake.after(")")
        && mistake.expects("if")) {
      return mistake.lastErrorAt(
          -1,
          "this ')' ends the condition, but " + Text.quote(mistake.text(0)) + " follows it",
          "put one pair of parentheses around the whole condition");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> forLoop(Mistake mistake) {
    if (mistake.after("for") && mistake.at(1, "in")) {
      return mistake.lastErrorAt(0, THREE_PARTS, EXAMPLE);
    }
    int open = Positions.openParenthesis(mistake, 0).orElse(0);
    if (open == 0 || !mistake.at(open - 1, "for")) {
      return Optional.empty();
    }
    int semicolons = Positions.count(mistake, ";", open + 1, 0);
    int end = Positions.endOfLine(mistake) + 1;
    if (semicolons == 2) {
      return mistake.found(";") && Positions.count(mistake, ")", 0, end) > 0
          ? mistake.lastErrorAt(
              0,
              "this ';' is one too many: a 'for' has three parts",
              "inside a part, join assignments with ',' and conditions with '&&'")
          : Optional.empty();
    } else if (mistake.found("}", "<EOF>")) {
      return mistake.lastErrorAt(open - 1, "the heading of this 'for' is not finished", EXAMPLE);
    } else if (!mistake.expects(";")
        || !(mistake.found(")", ":", "in", "of", "to") || mistake.at(-2, ","))) {
      return Optional.empty();
    }
    boolean hasCommas = Positions.count(mistake, ",", open + 1, 0) > 0;
    return mistake.lastErrorAt(
        0, THREE_PARTS, hasCommas ? "a ',' does not end a part; " + EXAMPLE : EXAMPLE);
  }
}
