package translab.minic.syntax;

import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.Mistake;
import translab.support.text.Text;

/** Recognises a wrong operator, and a place where a value is needed and something else stands. */
final class ExpressionMistakes {
  private static final String SPACE_IN_OPERATOR = "an operator cannot have a space in it";
  private static final String[] COMPARISON = CSyntax.words("< <= > >= == !=");
  private static final String[] OPERATOR =
      CSyntax.words(
          "* / % + - << >> < <= > >= == != & ^ | && || ! ~ ? : = += -= *= /= %= &= |= ^= <<= >>=");
  private static final String[] TYPE = CSyntax.words(CSyntax.TYPE + "<TYPE_NAME>");

  /** What can follow a whole expression, or start the next statement. */
  private static final String[] END =
      CSyntax.words(
          CSyntax.TYPE + "; , ) ] } <EOF> if else for while do switch return break continue");

  private ExpressionMistakes() {}

  static Optional<Diagnostic> explain(Mistake mistake) {
    boolean needsValue = mistake.expects("sizeof") && !mistake.expects("if");
    return needsValue
        ? misspeltOperator(mistake).or(() -> typeAsValue(mistake)).or(() -> missingValue(mistake))
        : wordAsOperator(mistake).or(() -> afterValue(mistake));
  }

  private static Optional<Diagnostic> wordAsOperator(Mistake mistake) {
    String advice =
        switch (mistake.expects("&&") ? mistake.text(0) : "") {
          case "and" -> "&&";
          case "or" -> "||";
          case "mod" -> "%";
          case "div" -> "/";
          default -> null;
        };
    if (advice != null) {
      return mistake
          .repairedBy(0, 1, advice)
          .error("C has no " + Text.quote(mistake.text(0)), "write '" + advice + "'");
    } else if (mistake.after("not") && mistake.expects("&&")) {
      return mistake.repairedBy(-1, 0, "!").errorAt(-1, "C has no 'not'", "write '!'");
    } else if (mistake.after("new") && mistake.expects("&&")) {
      return mistake.lastErrorAt(-1, "C has no 'new'", "get memory with malloc, from <stdlib.h>");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> afterValue(Mistake mistake) {
    if (!mistake.expects("&&") || mistake.startOfLine() == 0) {
      return Optional.empty();
    } else if (mistake.found(";", ")")
        && mistake.expects(":")
        && mistake.expects(",")
        && !mistake.expects(";")) {
      return mistake
          .repairedBy(0, 0, ":", "<NAME>")
          .error("a '?' needs a ':' and a second value", "if there is no second case, use 'if'");
    } else if (mistake.found("!") && mistake.at(1, "=")) {
      return mistake.repairedBy(0, 2, "!=").error(SPACE_IN_OPERATOR, "write '!='");
    } else if (mistake.found("<STRING>")
        && mistake.after("<NAME>")
        && mistake.at(-2, ";", "{", "}", ")", "else")
        && mistake.expects(";")) {
      return mistake.lastErrorAt(
          0,
          "a call needs parentheses around its arguments",
          "write " + mistake.text(-1) + "(...)");
    }
    return Optional.empty();
  }

  /** Two symbols that were meant to be one. */
  private static Optional<Diagnostic> misspeltOperator(Mistake mistake) {
    String pair = mistake.text(-1) + mistake.text(0);
    if (!mistake.found("<EOF>")
        && List.of("<=", ">=", "==", "||", "+=", "-=", "*=", "/=", "%=").contains(pair)) {
      return mistake.repairedBy(-1, 1, pair).errorAt(-1, SPACE_IN_OPERATOR, "write '" + pair + "'");
    }
    String advice =
        switch (mistake.touchesNext(-1) ? pair : "") {
          case "<>", "!==" -> "!=";
          case "=<" -> "<=";
          case "=>" -> ">=";
          case "===" -> "==";
          default -> null;
        };
    return advice == null
        ? Optional.empty()
        : mistake
            .repairedBy(-1, 1, advice)
            .errorAt(-1, "C has no '" + pair + "'", "write '" + advice + "'");
  }

  /** A type at the start of a line more likely starts the next declaration. */
  private static Optional<Diagnostic> typeAsValue(Mistake mistake) {
    if (!mistake.found(TYPE) || (mistake.startOfLine() == 0 && !mistake.after("("))) {
      return Optional.empty();
    }
    String type = mistake.text(0);
    String message = Text.quote(type) + " is a type, and a value is needed here";
    if (mistake.at(1, "(")) {
      return mistake.repairedBy(0, 1).error(message, "to convert a value, write (" + type + ") x");
    } else if (mistake.at(1, "<NAME>", "*")) {
      boolean isArgument = mistake.after(",") || mistake.at(-2, "<NAME>");
      return mistake.lastErrorAt(
          0,
          message,
          isArgument
              ? "leave out the type: only a declaration has types before its names"
              : "declare the variable before this statement, and write only its name here");
    }
    return mistake
        .repairedBy(0, 1, "<NAME>")
        .error(message, "the name of a type cannot be used as a variable");
  }

  private static Optional<Diagnostic> missingValue(Mistake mistake) {
    String message = "missing a value after " + Text.quote(mistake.text(-1));
    if (mistake.found("%") && mistake.after(",") && mistake.at(1, "<NAME>")) {
      return mistake
          .repairedBy(0, 1, "&")
          .error("'%' needs a value on its left", "for the address of a variable, write '&'");
    } else if (mistake.found(COMPARISON) && mistake.after("&&", "||")) {
      return mistake
          .repairedBy(0, 0, "<NAME>")
          .error(message, "each comparison needs both its sides, as in x > 0 && x < 9");
    } else if (mistake.found("]") && mistake.after("[")) {
      return mistake
          .repairedBy(0, 0, "<NAME>")
          .error("missing a subscript in [ ]", "for the whole array, write only its name");
    } else if (mistake.found(")", ",") && mistake.after(",")) {
      return mistake.repairedBy(-1, 0).errorAt(-1, message, "write the value, or remove the ','");
    } else if (mistake.found(END) && (mistake.after(OPERATOR) || mistake.after(","))) {
      if (mistake.startOfLine() == 0) {
        mistake.repairedBy(0, 0, "<NAME>", ";"); // the search tries only one token at a time
      }
      boolean hasLastComma = mistake.after(",") && Positions.openParenthesis(mistake, 0).isEmpty();
      return mistake.errorAt(
          -1, message, hasLastComma ? "a statement ends with ';' and no ','" : null);
    }
    return Optional.empty();
  }
}
