package translab.minic.syntax;

import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.Mistake;
import translab.support.text.Text;

/** Recognises a declared name that is missing or wrong, or is followed by the wrong thing. */
final class DeclaratorMistakes {
  private DeclaratorMistakes() {}

  static Optional<Diagnostic> explain(Mistake mistake) {
    boolean isAfterDeclarator =
        mistake.expects("=") && mistake.expects(";") && !mistake.expects("+");
    return macroAsName(mistake)
        .or(() -> isAfterDeclarator ? afterDeclarator(mistake) : missingName(mistake));
  }

  /** A token that a macro has made has the place of the macro's name. */
  private static Optional<Diagnostic> macroAsName(Mistake mistake) {
    String written = mistake.span(0).text();
    boolean needsName = mistake.expects("<NAME>") && !mistake.expects("sizeof");
    return needsName && !written.equals(mistake.text(0)) && written.matches("\\w+")
        ? mistake.lastErrorAt(
            0,
            Text.quote(written) + " is a macro, so it cannot be declared as a name too",
            "choose another name, or remove the '#define'")
        : Optional.empty();
  }

  private static Optional<Diagnostic> afterDeclarator(Mistake mistake) {
    if (mistake.found("<EOF>") && mistake.expects("{")) {
      return mistake.lastErrorAt(
          -1, "this function has no body", "write it in { }, or write ';' to only declare it");
    } else if (mistake.found("<EOF>") && mistake.after("<NAME>")) {
      return mistake.lastErrorAt(
          -1,
          "the file ends before this declaration is finished",
          "a function needs ( ) and a body in { }; a variable needs ';'");
    } else if (mistake.found("==", "+=", "-=")) {
      return mistake.error("a declaration gives the first value with '='", null);
    } else if (!mistake.after("<NAME>")
        || !mistake.found("<NAME>", "<INTEGER>", "-")
        || mistake.startOfLine() == 0) {
      return Optional.empty();
    }
    String name = Text.quote(mistake.text(-1));
    if (mistake.found("-")) {
      return mistake.at(1, "<NAME>") && mistake.touchesNext(-1)
          ? mistake.lastErrorAt(0, "a name cannot contain '-'", "write '_' between its words")
          : Optional.empty();
    }
    return mistake
        .repairedBy(0, 1)
        .error(
            "missing " + (mistake.found("<NAME>") ? "','" : "'='") + " after " + name,
            "if '%s %s' is one name, write it without the space"
                .formatted(mistake.text(-1), mistake.text(0)));
  }

  private static Optional<Diagnostic> missingName(Mistake mistake) {
    boolean needsName = mistake.expects("<NAME>") && mistake.expects("*") && !mistake.expects("+");
    boolean endsLine = mistake.startOfLine() == 0 && !mistake.expects(")");
    if (needsName && mistake.after(",") && (endsLine || mistake.found(";"))) {
      return mistake
          .repairedBy(-1, mistake.found(";") ? 1 : 0, ";")
          .errorAt(-1, "missing a name after this ','", "end a declaration with ';' and no ','");
    } else if (needsName
        && mistake.after(CSyntax.words(CSyntax.TYPE))
        && (endsLine || mistake.found("=", "[", ","))) {
      return mistake
          .repairedBy(0, 0, endsLine ? ";" : "<NAME>")
          .errorAt(-1, "missing a name after " + Text.quote(mistake.text(-1)), null);
    } else if (mistake.found(")") && mistake.after(",") && mistake.expects("...")) {
      return mistake.repairedBy(-1, 0).errorAt(-1, "missing a parameter after this ','", null);
    }
    return callAfterComma(mistake);
  }

  /** After {@code int a,} a call on the next line is read as the declaration of a function. */
  private static Optional<Diagnostic> callAfterComma(Mistake mistake) {
    boolean needsParameter = mistake.expects("int") && !mistake.expects("sizeof");
    return needsParameter
            && mistake.startOfLine() == -2
            && mistake.after("(")
            && mistake.at(-3, ",")
        ? mistake
            .repairedBy(-3, -2, ";")
            .errorAt(-3, "this ',' continues the declaration on the next line", "end it with ';'")
        : Optional.empty();
  }
}
