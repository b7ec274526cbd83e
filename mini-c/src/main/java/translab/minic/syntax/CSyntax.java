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
    return QuoteMistakes.explain(mistake)
        .or(() -> LeftOut.explain(mistake))
        .or(() -> malformedToken(mistake))
        .or(() -> MissingTypes.explain(mistake, keywords(CParserConstants.tokenImage)))
        .or(() -> Braces.explain(mistake))
        .or(() -> DeclarationMistakes.explain(mistake))
        .or(() -> HeadingMistakes.explain(mistake))
        .or(() -> DeclaratorMistakes.explain(mistake))
        .or(() -> ExpressionMistakes.explain(mistake))
        .or(() -> StatementMistakes.explain(mistake));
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
    } else if (mistake.found("<ILLEGAL>") && Character.isLetter(text.charAt(0))) {
      return mistake.lastErrorAt(
          0,
          "a name cannot contain " + Text.quote(text),
          "use only a to z, A to Z, digits and '_'");
    } else if (mistake.found("/") && mistake.after("*") && mistake.touchesNext(-1)) {
      return mistake.lastErrorAt(-1, "this '*/' has no '/*'", "a comment cannot contain another");
    } else if (mistake.found("/", "\\") && mistake.startOfLine() == 0 && mistake.expects("int")) {
      return mistake.lastErrorAt(
          0, "a line cannot start with " + Text.quote(text), "a comment starts with '//' or '/*'");
    } else if (mistake.found("include", "define") && mistake.expects("<EOF>")) {
      return mistake.lastErrorAt(0, "missing '#' before " + Text.quote(text), null);
    } else if (mistake.expects("<EOF>") && mistake.at(1, "<") && mistake.at(4, "h")) {
      return mistake.lastErrorAt(0, "a header needs '#include' before its name", null);
    } else if (mistake.found("#")) {
      return mistake.lastErrorAt(
          0, "'#' must be the first thing on its line", "a comment starts with '//'");
    }
    return Optional.empty();
  }
}
