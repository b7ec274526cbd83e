package translab.minic.syntax;

import java.util.Optional;
import java.util.stream.IntStream;
import translab.support.diagnostic.Diagnostic;
import translab.support.syntax.Mistake;
import translab.support.text.Text;

/** Recognises the parts of C, and the extensions of it, that mini-c leaves out. */
final class LeftOut {
  private static final String GNU = "it is a GNU extension";

  private LeftOut() {}

  static Optional<Diagnostic> explain(Mistake mistake) {
    if (mistake.found("<LEFT_OUT_WORD>")) {
      boolean isGnu = mistake.text(0).startsWith("__");
      return refuse(mistake, 0, Text.quote(mistake.text(0)), isGnu ? GNU : null);
    }
    if (mistake.found("<WIDE_LITERAL>")) {
      return refuse(
          mistake,
          0,
          "wide characters and wide strings",
          "a plain string holds any letters, in UTF-8");
    }
    return isOldStyle(mistake)
        ? refuse(
            mistake,
            0,
            "old-style definitions",
            "write the type of each parameter before its name, as in int f(int a, int b)")
        : gnuExtension(mistake);
  }

  /** As in {@code int f(a, b) int a, b;}. */
  private static boolean isOldStyle(Mistake mistake) {
    if (!mistake.after("(") || !mistake.expects("int") || mistake.expects("sizeof")) {
      return false;
    }
    int last = 0;
    while (mistake.at(last, "<NAME>") && mistake.at(last + 1, ",")) {
      last += 2;
    }
    return mistake.at(last, "<NAME>")
        && mistake.at(last + 1, ")")
        && !mistake.at(last + 2, ";", ",", "{");
  }

  private static Optional<Diagnostic> gnuExtension(Mistake mistake) {
    String feature = null;
    if (mistake.found("{") && mistake.after("(") && mistake.expects("sizeof")) {
      feature = "statements inside expressions";
    } else if (mistake.found("...") && (mistake.expects(":") || mistake.expects("]"))) {
      feature = "ranges with '...'";
    } else if (mistake.found(":") && mistake.after("?")) {
      feature = "'?:' without a middle operand";
    } else if ((mistake.found("*") && mistake.after("goto"))
        || (mistake.found("&&") && mistake.after("=", "{", "goto") && mistake.at(1, "<NAME>"))) {
      feature = "labels as values";
    } else if (isOnLine(mistake, "asm") || isOnLine(mistake, "typeof")) {
      feature = isOnLine(mistake, "asm") ? "'asm'" : "'typeof'";
    } else if (mistake.found("}") && mistake.after("{") && mistake.expects("int")) {
      feature = "structs and unions without members";
    }
    return feature == null ? Optional.empty() : refuse(mistake, 0, feature, GNU);
  }

  /** These words are not reserved, so the parser may stop some way after them. */
  private static boolean isOnLine(Mistake mistake, String word) {
    return IntStream.rangeClosed(mistake.startOfLine(), 0)
        .anyMatch(at -> mistake.at(at, word) && mistake.at(at + 1, "(", "volatile"));
  }

  private static Optional<Diagnostic> refuse(
      Mistake mistake, int position, String feature, String help) {
    return mistake.lastErrorAt(position, "mini-c does not have " + feature, help);
  }
}
