package translab.minic.syntax;

import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.Mistake;

/** Recognises declarations that are written as in another language, or with a common slip. */
final class DeclarationMistakes {
  private static final String BRACKETS_FIRST = "the brackets of an array come after its name";

  private DeclarationMistakes() {}

  static Optional<Diagnostic> explain(Mistake mistake) {
    boolean isAfterDeclarator =
        mistake.expects("=") && mistake.expects(";") && !mistake.expects("+");
    if (mistake.found("{")
        && !mistake.expects("{")
        && isAfterDeclarator
        && mistake.after("<NAME>")) {
      return mistake
          .repairedBy(0, 0, "(", ")")
          .error(
              "a function needs parentheses after its name",
              "write " + mistake.text(-1) + "(void)");
    } else if (mistake.found("{")
        && mistake.expects("<EOF>")
        && mistake.after(";")
        && mistake.at(-2, ")")) {
      return mistake
          .repairedBy(-1, 0)
          .errorAt(-1, "this ';' separates the function from its body", "remove it");
    } else if (mistake.found("[")
        && mistake.at(1, "]")
        && mistake.at(2, "<NAME>")
        && mistake.expects("<NAME>")) {
      return mistake
          .repairedBy(0, 2)
          .lastErrorAt(
              0, BRACKETS_FIRST, "write " + mistake.text(-1) + " " + mistake.text(2) + "[10]");
    } else if (mistake.found("&")
        && mistake.expects("*")
        && mistake.expects("const")
        && !mistake.expects("+")) {
      return mistake
          .repairedBy(0, 1, "*")
          .error("C has no references", "declare a pointer with '*', and pass an address with '&'");
    } else if (mistake.found(";")
        && mistake.after(";")
        && mistake.expects("struct")
        && !mistake.expects("if")) {
      return mistake.repairedBy(0, 1).error("this ';' ends nothing", "remove it");
    }
    return arrayLength(mistake).or(() -> initialiser(mistake));
  }

  private static Optional<Diagnostic> arrayLength(Mistake mistake) {
    boolean isParameter = mistake.expects("int") && !mistake.expects("sizeof");
    if (isParameter
        && mistake.found("<INTEGER>")
        && mistake.after("(")
        && mistake.at(1, ")")
        && mistake.at(-3, CSyntax.words(CSyntax.TYPE + ","))) {
      return mistake
          .repairedBy(-1, 2)
          .errorAt(
              -1,
              "the length of an array goes in [ ]",
              "write " + mistake.text(-2) + "[" + mistake.text(0) + "]");
    } else if (mistake.found("<NAME>")
        && mistake.after("]")
        && mistake.at(-2, "[")
        && mistake.at(-3, CSyntax.words(CSyntax.TYPE))) {
      return mistake.lastErrorAt(
          -2, BRACKETS_FIRST, "write " + mistake.text(-3) + " " + mistake.text(0) + "[]");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> initialiser(Mistake mistake) {
    if (mistake.found("=") && mistake.expects("[") && !mistake.expects("=")) {
      return mistake.error(
          (mistake.expects(";") ? "a member" : "a parameter") + " cannot have a value here", null);
    } else if (mistake.found("[") && mistake.after("=") && mistake.expects("{")) {
      return mistake.lastErrorAt(0, "a list of values goes in braces", "write {1, 2, 3}");
    } else if (mistake.found("{") && mistake.after("=") && !mistake.expects("{")) {
      return mistake.lastErrorAt(
          0,
          "a list in braces can only initialise a variable, in its declaration",
          "assign the parts one by one");
    }
    return Optional.empty();
  }
}
