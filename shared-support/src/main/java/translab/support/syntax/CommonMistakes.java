package translab.support.syntax;

import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.text.Text;

/** Mistakes that look the same in every language with 'if ... then', ':=' and 'name: type'. */
final class CommonMistakes {
  private CommonMistakes() {}

  static Optional<Diagnostic> explain(Mistake mistake) {
    return keyword(mistake)
        .or(() -> statement(mistake))
        .or(() -> declaration(mistake))
        .or(() -> number(mistake))
        .or(() -> ending(mistake));
  }

  private static Optional<Diagnostic> keyword(Mistake mistake) {
    if (is(mistake, 0, "then") && expects(mistake, "do", "DO")) {
      return mistake.error("a loop takes 'do', not 'then'", "only 'if' takes 'then'");
    }
    if (is(mistake, 0, "do") && expects(mistake, "then", "THEN")) {
      return mistake.error("'if' takes 'then', not 'do'", "only a loop takes 'do'");
    }
    if (is(mistake, 0, "do") && expects(mistake, "while", "WHILE") && mistake.startOfLine() == 0) {
      return mistake.lastErrorAt(
          0, "a loop cannot start with 'do'", "start it with 'while' and its condition");
    }
    if (is(mistake, 0, "else")
        && mistake.expects(";")
        && !mistake.after(";")
        && mistake.vocabulary.hasKeyword("then")
        && !expects(mistake, "else", "ELSE")) {
      return mistake.lastErrorAt(
          0,
          "this 'else' belongs to no 'if'",
          "if 'then' is followed by several statements, they must be in one block");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> statement(Mistake mistake) {
    boolean afterTarget = mistake.after("<NAME>") && mistake.startOfLine() == -1;
    String assignment = mistake.expects(":=") ? ":=" : "=";
    if (!afterTarget || !mistake.expects(assignment) || mistake.expects("*")) {
      return Optional.empty();
    }
    if (mistake.found("+", "-", "*", "/")
        && (mistake.at(2, assignment) || mistake.at(4, assignment))) {
      return mistake.error(
          "only a variable can be assigned to",
          "the variable goes on the left of '" + assignment + "'");
    }
    if (mistake.found(",") && mistake.at(2, assignment, "=")) {
      return mistake.error("an assignment sets only one variable", "write one statement for each");
    }
    boolean isOperand = mistake.found("<NAME>") || isNumber(mistake, 0);
    if (isOperand
        && mistake.expects("(")
        && mistake.repairs.best() != null
        && mistake.repairs.best().kind() == Edit.Kind.INSERT) {
      return mistake.error(
          "missing ':=' or '(' after " + Text.quote(mistake.text(-1)),
          "an assignment needs ':=', and a call needs parentheses around its arguments");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> declaration(Mistake mistake) {
    if (mistake.found("(") && is(mistake, -1, "array")) {
      return mistake.lastErrorAt(0, "the bounds of an array are not written in ( )", null);
    }
    if (mistake.found(":") && mistake.after(")") && mistake.expects(";") && !mistake.expects("*")) {
      return mistake.error("a procedure has no result type", null);
    }
    if (!mistake.expects(":") || mistake.expects(":=") || mistake.expects("*")) {
      return Optional.empty();
    }
    if (mistake.after("<NAME>")
        && mistake.found(")", ";", "=", ":=")
        && !mistake.at(1, ":=")
        && !mistake.at(-2, "of")) {
      return mistake.lastErrorAt(
          -1, Text.quote(mistake.text(-1)) + " needs a type", "write the name, ':' and the type");
    }
    if (mistake.after(")") && mistake.found(";", "~", "->")) {
      return mistake.lastErrorAt(
          0,
          "a function needs the type of its result",
          "write ':' and the type after the parameters");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> number(Mistake mistake) {
    if (isNumber(mistake, 0)
        && mistake.at(1, "<NAME>")
        && mistake.touchesNext(0)
        && mistake.expects("<NAME>")) {
      return mistake.repairedBy(0, 1).error("a name cannot start with a digit", null);
    }
    if (isNumber(mistake, -1)
        && mistake.found("<NAME>", "(")
        && mistake.touchesNext(-1)
        && mistake.expects("*")) {
      return mistake.error(
          "missing an operator before " + Text.quote(mistake.text(0)),
          "a product needs '*', and a name cannot start with a digit");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> ending(Mistake mistake) {
    if (!is(mistake, -1, "end")) {
      return Optional.empty();
    }
    if (mistake.found(";") && mistake.at(1, "<EOF>") && mistake.expects(".")) {
      return mistake.error("the program must end with '.', not ';'", null);
    }
    if (mistake.found(".") && mistake.at(1, "<EOF>") && mistake.expects("<EOF>")) {
      return mistake.error("a program in this language does not end with '.'", "remove it");
    }
    if (mistake.found("<NAME>")
        && mistake.startOfLine() == -1
        && !mistake.at(1, ":=", "=", "(", "[")) {
      return mistake.error("no name follows " + Text.quote(mistake.text(-1)), null);
    }
    return Optional.empty();
  }

  private static boolean is(Mistake mistake, int position, String keyword) {
    return mistake.text(position).equalsIgnoreCase(keyword);
  }

  private static boolean expects(Mistake mistake, String lowerCase, String upperCase) {
    return mistake.expects(lowerCase) || mistake.expects(upperCase);
  }

  private static boolean isNumber(Mistake mistake, int position) {
    return mistake.text(position).matches("[0-9]+");
  }
}
