package translab.minic.syntax;

import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.symbol.Spelling;
import translab.support.syntax.Mistake;
import translab.support.text.Text;

/** Recognises statements that are written as in another language, or with a common slip. */
final class StatementMistakes {
  private StatementMistakes() {}

  static Optional<Diagnostic> explain(Mistake mistake) {
    return body(mistake).or(() -> missingBody(mistake)).or(() -> strayToken(mistake));
  }

  private static Optional<Diagnostic> body(Mistake mistake) {
    boolean startsDeclaration =
        mistake.found(
            CSyntax.words(CSyntax.TYPE + CSyntax.MODIFIER + "<TYPE_NAME> struct union enum"));
    if (startsDeclaration && mistake.expects("if") && mistake.after(":")) {
      return mistake
          .repairedBy(0, 0, ";")
          .error(
              "a declaration cannot follow a label",
              "put the statements in braces, or write ';' after the ':'");
    } else if (startsDeclaration
        && mistake.expects("if")
        && mistake.after(")", "else", "do")
        && mistake.span(-1).line() == mistake.span(0).line()) {
      return mistake
          .repairedBy(0, 0, ";")
          .error("a declaration cannot be the whole body", "put braces around the body");
    } else if (mistake.found("}") && mistake.expects("if") && mistake.after(":")) {
      return mistake
          .repairedBy(0, 0, ";")
          .error("a label needs a statement after it", "write ';' or 'break;'");
    } else if (mistake.found("else") && mistake.expects("if") && mistake.after(";", "}")) {
      return mistake
          .repairedBy(0, 1)
          .error(
              "this 'else' has no 'if'",
              "the 'if' takes one statement: put several in braces, and write no ';' after its ')' or '}'");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> missingBody(Mistake mistake) {
    if (!mistake.found("}", "else", "<EOF>") || !mistake.expects("if") || mistake.expects("}")) {
      return Optional.empty();
    }
    int word = mistake.after(")") ? Positions.beforeParentheses(mistake, -1) : -1;
    return mistake
        .repairedBy(0, 0, ";")
        .errorAt(
            word,
            "this " + Text.quote(mistake.text(word)) + " has no body",
            "write a statement after it, or several in braces");
  }

  private static Optional<Diagnostic> strayToken(Mistake mistake) {
    if (mistake.found(")") && Positions.openParenthesis(mistake, 0).isEmpty()) {
      return mistake.error("this ')' has no '('", null);
    }
    boolean isAlone =
        mistake.after("<INTEGER>") || (mistake.after("<NAME>") && mistake.startOfLine() == 0);
    boolean startsStatement =
        mistake.at(-2, ";", "{", "}", "else")
            && mistake.expects(";")
            && mistake.expects("+")
            && Positions.openParenthesis(mistake, 0).isEmpty();
    if (!isAlone || !startsStatement) {
      return Optional.empty();
    }
    return mistake
        .repairedBy(-1, 0, ";")
        .errorAt(
            -1,
            Text.quote(mistake.text(-1)) + " alone is not a statement",
            Spelling.suggestion(mistake.text(-1), List.of("break", "continue", "return", "else"))
                .orElse("finish the statement, or remove it"));
  }
}
