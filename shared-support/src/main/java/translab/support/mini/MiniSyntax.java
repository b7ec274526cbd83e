package translab.support.mini;

import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.habit.Habits;
import translab.support.habit.Language;
import translab.support.syntax.Mistake;
import translab.support.syntax.Syntax;

/** The mistakes that beginners make in the mini languages, whichever of the grammars meets them. */
public abstract class MiniSyntax<T> extends Syntax<T> {
  private static final String[] COMPARISONS = {"<", "<=", ">", ">=", "==", "!="};

  @Override
  protected boolean reads(Language language) {
    return language == Language.MINI;
  }

  @Override
  protected Habits habits() {
    return MiniHabits.table();
  }

  @Override
  protected Optional<Diagnostic> explain(Mistake mistake) {
    return largerLanguage(mistake)
        .or(() -> semicolon(mistake))
        .or(() -> comparison(mistake))
        .or(() -> value(mistake));
  }

  /** In a smaller language the larger ones' keywords are names, so the error comes after them. */
  private static Optional<Diagnostic> largerLanguage(Mistake mistake) {
    if (!mistake.after("<NAME>") || !mistake.expects("=") || mistake.at(-2, "int", ",")) {
      return Optional.empty();
    }
    String help =
        switch (mistake.text(-1)) {
          case "if" -> "run the program with minicond, miniloop or minitree";
          case "while", "begin" -> "compile the program with miniloop or minitree";
          default -> null;
        };
    return help == null
        ? Optional.empty()
        : mistake.lastErrorAt(-1, "this language has no '" + mistake.text(-1) + "'", help);
  }

  private static Optional<Diagnostic> semicolon(Mistake mistake) {
    if (mistake.after(";") && mistake.found("end") && !mistake.expects("int")) {
      return mistake.errorAt(
          -1,
          "';' cannot come before 'end'",
          "inside 'begin', ';' only separates statements: remove the last one");
    }
    if (mistake.after(";") && mistake.found("else") && !mistake.found("<NAME>")) {
      return mistake.errorAt(
          -1, "';' cannot come before 'else'", "the ';' ends the whole 'if': remove it");
    }
    if (mistake.found("int") && mistake.after(";", "begin", "then", "else", "do")) {
      return mistake.error(
          "a declaration cannot stand inside a statement",
          "declare the variable before the statement, and assign to it here");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> comparison(Mistake mistake) {
    boolean afterOperand = mistake.expects("*");
    if (mistake.found("=") && afterOperand && !mistake.expects(";") && mistake.expects("==")) {
      return mistake.error("'=' assigns, and cannot compare", "write '==' to test for equality");
    }
    if ((mistake.found("==") && mistake.expects("="))
        || (mistake.found("=") && mistake.after("="))) {
      return mistake.error("'==' compares, and cannot assign", "write '=' to assign");
    }
    if (!mistake.found(COMPARISONS) || !afterOperand) {
      return Optional.empty();
    }
    if (mistake.found("<ILLEGAL>")) {
      return mistake.lastErrorAt(
          0,
          "this language has no comparisons",
          "run the program with minicond, miniloop or minitree");
    }
    return mistake.expects(")") && !mistake.expects(",")
        ? mistake.error(
            "a comparison cannot stand inside parentheses",
            "remove them, or assign the comparison to a variable first")
        : mistake.error(
            "comparisons do not chain",
            "test one at a time, as in: if a < b then if b < c then ...");
  }

  private static Optional<Diagnostic> value(Mistake mistake) {
    if (mistake.after("print") && mistake.expects("(") && !mistake.at(1, ")", ",")) {
      return mistake.lastErrorAt(0, "missing '(' after 'print'", "write print(a, b)");
    }
    if (mistake.found(":") && mistake.at(1, "int") && mistake.after("<NAME>")) {
      return mistake.error("the type comes before the name", "write int " + mistake.text(-1));
    }
    if (mistake.found("int") && mistake.after(",")) {
      return mistake.error("'int' is written once for a list of names", "write int a = 1, b = 2;");
    }
    if (mistake.found(")") && mistake.at(-2, "print")) {
      return mistake.error(
          "'print' needs something to print", "to end a line, write print(\"\\n\")");
    }
    if (mistake.found("<STRING>") && mistake.expects("<INTEGER>")) {
      return mistake.error(
          "a string can only be printed", "variables and operators work on integers");
    }
    if (mistake.found("=")
        && mistake.after("<NAME>")
        && mistake.at(-2, "=")
        && mistake.expects(";")) {
      return mistake.error(
          "assignments cannot be chained", "write one statement for each variable");
    }
    return Optional.empty();
  }
}
