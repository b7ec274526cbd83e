package translab.minic.preprocess;

import java.util.List;
import java.util.Optional;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.symbol.Spelling;
import translab.support.text.Text;

/** What the preprocessor says about mistakes. */
final class PreprocessorErrors {
  private static final List<String> DIRECTIVES =
      List.of(
          "include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "line",
          "error", "pragma");

  private PreprocessorErrors() {}

  static Diagnostic unclosedComment(Span opening) {
    return Diagnostic.error(opening, "this comment is never closed").help("end it with '*/'");
  }

  static Diagnostic unknownDirective(PreprocessingToken word) {
    return Diagnostic.error(word.span(), Text.quote("#" + word.text()) + " is not a directive")
        .help(
            Spelling.suggestion(word.text(), DIRECTIVES)
                .orElse(word.is("import") ? "write '#include'" : "a comment starts with '//'"));
  }

  /** What was found is null at the end of the line. */
  static Diagnostic expected(String what, PreprocessingToken before, PreprocessingToken found) {
    return found == null
        ? Diagnostic.error(
            before.span(), "expected " + what + " after " + Text.quote(before.text()))
        : Diagnostic.error(
            found.span(), "expected " + what + ", found " + Text.quote(found.text()));
  }

  /** For {@code #error} and {@code #warning}. */
  static Diagnostic asWritten(PreprocessingToken directive, List<PreprocessingToken> words) {
    String message = ("#" + directive.text() + " " + PreprocessingToken.spelling(words)).strip();
    return directive.is("error")
        ? Diagnostic.error(directive.span(), message)
        : Diagnostic.warning(directive.span(), message);
  }

  static Diagnostic badPragma(PreprocessingToken directive, String form) {
    return Diagnostic.error(directive.span(), "mini-c does not have this form of the pragma")
        .help("write " + form);
  }

  // Files

  static Diagnostic badInclude(PreprocessingToken directive, List<PreprocessingToken> operand) {
    String text = PreprocessingToken.spelling(operand);
    if (text.matches(".*[>\"] ?;")) {
      return Diagnostic.error(
              operand.get(operand.size() - 1).span(), "a directive does not end with ';'")
          .help("remove it");
    }
    String help = "write <stdio.h> for a header of the library, or \"list.h\" for a file of yours";
    if (text.startsWith("<") && !text.contains(">")) {
      help = "end the name with '>'";
    } else if (text.matches("(<[^>]+>|\"[^\"]+\").+")) {
      help = "remove what follows the name of the file, or move it to the next line";
    } else if (text.matches("\\w+ [^.]+")) {
      help = "to give a name to a constant, write '#define'";
    }
    return Diagnostic.error(
            directive.span(), "'#include' needs the name of a file, and nothing else")
        .help(help);
  }

  /** The cause is null if the name is in angle brackets. */
  static Diagnostic noSuchHeader(Span span, String name, String cause) {
    if (cause != null) {
      return Diagnostic.error(span, "cannot read " + Text.quote(name) + ": " + cause);
    }
    String help =
        switch (name) {
          case "complex.h", "stdatomic.h", "threads.h", "uchar.h", "wchar.h", "wctype.h" ->
              "it is standard C, but mini-c has no complex numbers, wide characters, threads or atomics";
          case "conio.h", "windows.h" -> "it belongs to Windows, and is not standard C";
          case "iostream", "bits/stdc++.h" -> "that is C++; C has printf and scanf, in <stdio.h>";
          default ->
              Spelling.nearest(name, Headers.NAMES)
                  .or(() -> Optional.of(name + ".h").filter(Headers.NAMES::contains))
                  .map(near -> "did you mean <" + near + ">?")
                  .orElse(
                      "it has those of standard C, and a few of POSIX; put the name of a file of yours in \" \"");
        };
    return Diagnostic.error(span, "mini-c does not have the header " + Text.quote(name)).help(help);
  }

  static Diagnostic endlessInclude(PreprocessingToken directive) {
    return Diagnostic.error(directive.span(), "files include each other too many times")
        .help("if a file includes itself, even through others, start it with '#pragma once'");
  }

  // Conditionals

  static Diagnostic withoutIf(PreprocessingToken directive) {
    return Diagnostic.error(directive.span(), "'#" + directive.text() + "' has no '#if'");
  }

  static Diagnostic afterElse(PreprocessingToken directive) {
    return Diagnostic.error(directive.span(), "'#" + directive.text() + "' cannot follow '#else'");
  }

  static Diagnostic withoutEndif(PreprocessingToken opening) {
    return Diagnostic.error(opening.span(), "this '#" + opening.text() + "' has no '#endif'");
  }

  static Diagnostic divisionByZero(PreprocessingToken operator) {
    return Diagnostic.error(operator.span(), "division by zero");
  }

  // Macros

  static Diagnostic badParameters(PreprocessingToken token) {
    return Diagnostic.error(
            token.span(),
            token.is("...")
                ? "mini-c does not have a name before '...' in a macro"
                : "the parameters of this macro are not well formed")
        .help("write different names, with commas between them, and then ')'");
  }

  static Diagnostic nothingToPaste(PreprocessingToken operator) {
    return Diagnostic.error(operator.span(), "'##' needs a token on each side");
  }

  static Diagnostic nothingToQuote(PreprocessingToken operator) {
    return Diagnostic.error(operator.span(), "'#' must be followed by a parameter of the macro");
  }

  static Diagnostic notOneToken(Span use, String operator, String text) {
    return Diagnostic.error(
        use, "'" + operator + "' makes " + Text.quote(text) + ", which is not one token");
  }

  static Diagnostic redefined(Name name, Name earlier) {
    return Diagnostic.warning(
            name.span(), "the macro " + Text.quote(name.text()) + " is defined again, differently")
        .note(earlier.span(), "the earlier definition is here");
  }

  static Diagnostic writtenAsStatement(PreprocessingToken mark, Name macro) {
    return Diagnostic.warning(
            mark.span(),
            "this "
                + Text.quote(mark.text())
                + " is put wherever "
                + Text.quote(macro.text())
                + " is used")
        .help("remove it: '#define' needs neither '=' nor ';'");
  }

  static Diagnostic fromMacro(Diagnostic message, Name macro) {
    return message.note(macro.span(), "this is in the macro " + Text.quote(macro.text()));
  }

  static Diagnostic unclosedArguments(PreprocessingToken name) {
    return Diagnostic.error(
        name.span(), "missing ')' after the arguments of the macro " + Text.quote(name.text()));
  }

  static Diagnostic wrongArgumentCount(PreprocessingToken use, Name macro, int wanted, int given) {
    return Diagnostic.error(
            use.span(),
            "the macro %s takes %s, not %d"
                .formatted(Text.quote(macro.text()), Text.count(wanted, "argument"), given))
        .declaredAt(macro);
  }

  static Diagnostic nestedTooDeeply(Span span) {
    return Diagnostic.error(span, "this is nested more than 2,000 levels deep")
        .help("break it into smaller parts");
  }

  static Diagnostic tooMuchText(Span use) {
    return Diagnostic.error(use, "macros have made more than 16,000,000 characters");
  }
}
