package translab.pascalminus.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.Mistake;
import translab.support.syntax.Syntax;

/** The mistakes that beginners make in any Pascal, large or small. */
public abstract class PascalSyntax<T> extends Syntax<T> {
  public static final String PRECEDENCE =
      "'and' and 'or' bind tighter than comparisons, so write: (a < b) and (c < d)";

  private static final String[] COMPARISONS = {"<", "=", ">", "<=", "<>", ">="};

  /** Takes the tokens that a factor can start with. */
  @SuppressWarnings("this-escape") // the methods that it calls are final
  public PascalSyntax(String... factor) {
    List<String> expression = new ArrayList<>(List.of(factor));
    expression.addAll(List.of("+", "-"));
    phrase(
        "a statement", "<NAME>", "begin", "if", "while", "for", "repeat", "case", "with", "goto");
    phrase("an expression", expression.toArray(new String[0]));
    phrase("an operand", factor);
    blocks("end", "begin", "record", "case");
    blocks("until", "repeat");
    operators("+", "-", "*", "/", "div", "mod", "and", "or", "in", "<", "=", ">", "<=", "<>", ">=");
  }

  @Override
  protected Optional<Diagnostic> explain(Mistake mistake) {
    return punctuation(mistake).or(() -> operator(mistake)).or(() -> declaration(mistake));
  }

  private static Optional<Diagnostic> punctuation(Mistake mistake) {
    if (mistake.found(":=")
        && mistake.after("<NAME>")
        && mistake.at(-2, ":=")
        && mistake.startOfLine() < -2) {
      return mistake.error(
          "assignments cannot be chained", "write one statement for each variable");
    }
    if (mistake.found("else") && mistake.after(";")) {
      return mistake.errorAt(
          -1, "';' cannot come before 'else'", "the ';' ends the whole 'if': remove it");
    }
    if (mistake.found("=") && mistake.expects(":=")) {
      return mistake.error("'=' compares, and cannot assign", "write ':=' to assign");
    }
    if (mistake.found(":") && mistake.at(1, "=") && mistake.expects(":=")) {
      return mistake.error("':=' is one symbol", "remove the space");
    }
    if (mistake.found(":=")
        && mistake.at(1, "<NAME>", "<NUMERAL>")
        && mistake.at(2, "then", "do")) {
      return mistake.error("':=' assigns, and cannot compare", "write '=' to compare");
    }
    if (mistake.found(")") && mistake.after("(") && mistake.at(-2, "<NAME>")) {
      return mistake.error("parentheses cannot be empty", "with no parameters, leave them out");
    }
    if (mistake.found("}")) {
      return mistake.error("this '}' closes no comment", null);
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> operator(Mistake mistake) {
    if (mistake.found(COMPARISONS) && mistake.expects("*")) {
      return mistake.error("comparisons do not chain", PRECEDENCE);
    }
    if (mistake.found("+", "-") && mistake.after("+", "-", "*", "/", "div", "mod")) {
      return mistake.error("a sign cannot follow an operator", "use parentheses, as in: a * (-b)");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> declaration(Mistake mistake) {
    boolean amongStatements = mistake.expects("while");
    if (mistake.found("var", "const", "type")
        && amongStatements
        && (mistake.at(2, ":", ",", "=", ":=") || mistake.at(3, "="))) {
      return mistake.lastErrorAt(
          0,
          "a declaration cannot stand among statements",
          "move it before the 'begin' of the block");
    }
    if (mistake.found(":")
        && mistake.expects(":=")
        && mistake.at(1, "<NAME>")
        && mistake.at(2, ";")
        && mistake.text(1).matches("(?i)integer|real|boolean|char")) {
      return mistake.lastErrorAt(
          -1,
          "a declaration cannot stand among statements",
          "move it to the 'var' part, before the 'begin' of the block");
    }
    if (mistake.found(":=", "=")
        && mistake.after("<NAME>")
        && mistake.at(-2, ":")
        && mistake.expects(";")
        && !mistake.expects("*")) {
      return mistake.error(
          "a variable cannot be given a value where it is declared", "assign to it after 'begin'");
    }
    if (mistake.found(":") && mistake.at(-2, "type", "const") && mistake.expects("=")) {
      return mistake.error("a definition is written with '=', not ':'", null);
    }
    if (mistake.found(":=") && mistake.expects("=") && !mistake.expects("*")) {
      return mistake.error("a definition is written with '=', not ':='", "write const limit = 10;");
    }
    if (mistake.found("+", "-", "*", "/", "div", "mod")
        && mistake.expects(";")
        && !mistake.expects("*")
        && mistake.at(-2, "=")) {
      return mistake.error(
          "a constant cannot be an expression", "write its value, or use a variable");
    }
    if (mistake.found(",") && mistake.expects(";") && mistake.expects(")") && mistake.at(-2, ":")) {
      return mistake.error("',' cannot separate parameters that have their own types", "write ';'");
    }
    if (mistake.found("[")
        && mistake.after("<NAME>")
        && !mistake.expects("*")
        && mistake.expects(":")) {
      return mistake.error(
          "the size of an array belongs in its type", "write array [1..10] of integer");
    }
    if (mistake.found("]") && mistake.expects("..") && mistake.at(-3, "array")) {
      return mistake.error(
          "an array needs a lower and an upper bound", "write array [1..10] of integer");
    }
    return Optional.empty();
  }
}
