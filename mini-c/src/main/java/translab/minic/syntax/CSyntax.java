package translab.minic.syntax;

import java.util.Optional;
import translab.minic.tree.TranslationUnit;
import translab.support.diagnostic.Diagnostic;
import translab.support.habit.Habit;
import translab.support.habit.Habits;
import translab.support.habit.Language;
import translab.support.syntax.CharStream;
import translab.support.syntax.Mistake;
import translab.support.syntax.Parser;
import translab.support.syntax.Syntax;
import translab.support.text.Text;

/** The syntax errors that beginners in C make, and what to say about them. */
public final class CSyntax extends Syntax<TranslationUnit> {
  static final String TYPE = "void _Bool char short int long float double signed unsigned ";
  static final String MODIFIER =
      "typedef extern static auto register const volatile restrict inline _Noreturn ";
  private static final String EXPRESSION =
      "<NAME> <INTEGER> <FLOATING_CONSTANT> <CHARACTER> <STRING> ( + - ~ ! & * ++ -- sizeof _Alignof _Generic ";

  public CSyntax() {
    phrase(
        "a statement",
        words(EXPRESSION + "{ ; if switch while do for goto break continue return case default"));
    phrase("an expression", words(EXPRESSION));
    phrase("a declaration", words(TYPE + "struct union enum _Static_assert"));
    phrase("a type", words(TYPE + "struct union enum"));
    operators(
        words(
            TYPE
                + MODIFIER
                + "<TYPE_NAME> ( [ . -> ++ -- * / % + - << >> < <= >= > == != & ^ | && || ? = += -= *= /= %= &= |= ^= <<= >>= <STRING>"));
    blocks("}", "{");
  }

  static String[] words(String list) {
    return list.strip().split(" ", -1);
  }

  @Override
  protected Parser<TranslationUnit> parser(CharStream text) {
    return new CParser(text);
  }

  @Override
  protected boolean reads(Language language) {
    return language == Language.C || language == Language.MINI;
  }

  @Override
  protected Habits habits() {
    return new Habits("C")
        .with(Habit.IMPORT, "write #include <stdio.h>, at the start of a line")
        .with(Habit.PASCAL_COMMENT, "write /* ... */, or // for the rest of the line")
        .with(Habit.ELSE_IF, "write 'else if'")
        .with(Habit.REPEAT, "write do { ... } while (condition);")
        .with(Habit.CONDITION_AND_COLON, "write if (condition) { ... }")
        .with(Habit.COLON_EQUALS, "write '='");
  }

  @Override
  protected Optional<Diagnostic> explain(Mistake mistake) {
    return LeftOut.explain(mistake)
        .or(() -> malformedToken(mistake))
        .or(() -> MissingTypes.explain(mistake, keywords(CParserConstants.tokenImage)))
        .or(() -> Braces.explain(mistake))
        .or(() -> DeclarationMistakes.explain(mistake))
        .or(() -> StatementMistakes.explain(mistake))
        .or(() -> operator(mistake));
  }

  private static Optional<Diagnostic> malformedToken(Mistake mistake) {
    String text = mistake.text(0);
    if (mistake.found("<MALFORMED_NUMBER>")) {
      String help =
          text.matches("0[0-9]+")
              ? "a number that starts with 0 is octal, and has no 8 or 9"
              : mistake.expects("<INTEGER>") ? null : "a name cannot start with a digit";
      return mistake.repairedBy(0, 1, "<NAME>").error(Text.quote(text) + " is not a number", help);
    } else if (text.equals("''")) {
      return mistake
          .repairedBy(0, 1, "<NAME>")
          .error(
              "there is no character between these quotes",
              "the character that ends a string is '\\0'");
    } else if (mistake.found("<MALFORMED_CHARACTER>", "<MALFORMED_STRING>")) {
      return mistake
          .repairedBy(0, 1, "<NAME>")
          .error(
              "this has an escape sequence that C does not have",
              text.contains("\\%")
                  ? "printf prints a percent sign for %%"
                  : "for a backslash, write \\\\");
    } else if (mistake.found("include", "define") && mistake.expects("<EOF>")) {
      return mistake.lastErrorAt(0, "missing '#' before " + Text.quote(text), null);
    } else if (mistake.found("#")) {
      return mistake.lastErrorAt(
          0, "'#' must be the first thing on its line", "a comment starts with '//'");
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> operator(Mistake mistake) {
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
    String pair =
        mistake.expects("sizeof") && mistake.touchesNext(-1)
            ? mistake.text(-1) + mistake.text(0)
            : "";
    advice =
        switch (pair) {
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
}
