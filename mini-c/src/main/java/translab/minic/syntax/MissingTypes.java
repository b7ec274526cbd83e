package translab.minic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Span;
import translab.support.symbol.Spelling;
import translab.support.syntax.Mistake;
import translab.support.text.Text;

/** Recognises a declaration whose type is not there, or is a name that is not a type. */
final class MissingTypes {
  private MissingTypes() {}

  static Optional<Diagnostic> explain(Mistake mistake, List<String> keywords) {
    boolean needsType =
        mistake.found("<NAME>") && mistake.expects("struct") && !mistake.expects("sizeof");
    if (needsType && isSentence(mistake)) {
      return mistake.lastErrorAt(0, "these words are not C", "a comment starts with '//'");
    } else if (needsType && mistake.at(1, "<NAME>", "*")) {
      return unknownType(mistake, 0, keywords);
    } else if (needsType
        && mistake.at(1, ",", ")", "[")
        && mistake.after("(", ",")
        && !Spelling.resembles(mistake.text(0), "void")) {
      return mistake
          .repairedBy(0, 0, "int")
          .error(
              "the parameter " + Text.quote(mistake.text(0)) + " has no type",
              "write the type before each name, as in (int a, int b)");
    } else if (needsType
        && mistake.after("const", "static", "extern", "auto")
        && mistake.at(1, "=", ";", "[", "(")) {
      return mistake
          .repairedBy(0, 0, "int")
          .error(
              Text.quote(mistake.text(0)) + " has no type", "write one, such as 'int', before it");
    } else if (needsType && mistake.at(1, "(") && mistake.at(2, ")", "void", "int", "char")) {
      return mistake
          .repairedBy(0, 0, "int")
          .error(
              "the function " + Text.quote(mistake.text(0)) + " has no result type",
              "write 'int' or 'void' before its name");
    }
    // In a block, the first name is taken for the start of an expression.
    int name =
        mistake.found("<NAME>") && mistake.at(1, ";", "=", ",", "[")
            ? -1
            : mistake.found(")") && mistake.after("*") ? -2 : 0;
    boolean standsAlone =
        name < 0
            && mistake.at(name, "<NAME>")
            && mistake.at(name - 1, ";", "{", "}", "(")
            && mistake.expects("+");
    return standsAlone
            && mistake.span(name).line() == mistake.span(0).line()
            && earlierUse(mistake, name, false) == 0
        ? unknownType(mistake, name, keywords)
        : Optional.empty();
  }

  /** A declaration has a type and a name, but not four unknown words in a row. */
  private static boolean isSentence(Mistake mistake) {
    return IntStream.range(0, 4).allMatch(at -> mistake.at(at, "<NAME>"));
  }

  private static Optional<Diagnostic> unknownType(
      Mistake mistake, int position, List<String> keywords) {
    String name = mistake.text(position);
    String message = Text.quote(name) + " is not a type";
    int tag = earlierUse(mistake, position, true);
    Optional<Span> later = laterTypedef(mistake, position);
    String advice =
        tag != 0 ? "write '" + mistake.text(tag - 1) + " " + name + "'" : adviceOn(name);
    if (advice != null) {
      return mistake.lastErrorAt(position, message, advice); // it is probably used again
    } else if (later.isPresent()) {
      return mistake
          .lastErrorAt(position, message, "move the 'typedef' before the first use")
          .map(error -> error.note(later.get(), "it is declared only later, here"));
    } else if (Spelling.nearest(name, keywords).isPresent()) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>();
    for (int at = position - 1; !mistake.text(at).isEmpty(); at--) {
      if (mistake.at(at, "<NAME>") && mistake.at(at + 1, ";")) {
        names.add(mistake.text(at));
      }
    }
    return mistake
        .repairedBy(position, position + 1, "int")
        .errorAt(position, message, Spelling.suggestion(name, names).orElse(null));
  }

  /** The position at which the same name comes before, as a tag or as something else; or 0. */
  private static int earlierUse(Mistake mistake, int position, boolean asTag) {
    for (int at = position - 1; !mistake.text(at).isEmpty(); at--) {
      if (mistake.text(at).equals(mistake.text(position))
          && mistake.at(at - 1, "struct", "union", "enum") == asTag) {
        return at;
      }
    }
    return 0;
  }

  /** Where a 'typedef' further down has this name before its ';'. */
  private static Optional<Span> laterTypedef(Mistake mistake, int position) {
    boolean followsTypedef = false;
    for (int at = position + 1; !mistake.text(at).isEmpty(); at++) {
      followsTypedef |= mistake.at(at, "typedef");
      if (followsTypedef && mistake.at(at, mistake.text(position)) && mistake.at(at + 1, ";")) {
        return Optional.of(mistake.span(at));
      }
    }
    return Optional.empty();
  }

  private static String adviceOn(String name) {
    return switch (name) {
      case "bool" -> "add #include <stdbool.h> at the top of the file";
      case "size_t", "ptrdiff_t" -> "add #include <stddef.h> at the top of the file";
      case "FILE" -> "add #include <stdio.h> at the top of the file";
      case "time_t", "clock_t" -> "add #include <time.h> at the top of the file";
      case "va_list" -> "add #include <stdarg.h> at the top of the file";
      case "jmp_buf" -> "add #include <setjmp.h> at the top of the file";
      case "div_t", "ldiv_t" -> "add #include <stdlib.h> at the top of the file";
      case "pid_t", "ssize_t", "off_t" -> "add #include <sys/types.h> at the top of the file";
      case "boolean", "Boolean" -> "write 'bool', from <stdbool.h>";
      case "string", "String", "str" ->
          "a string is an array of char, as in char name[20], or a pointer to one: char *name";
      case "integer", "Integer" -> "write 'int'";
      case "real" -> "write 'double'";
      case "byte" -> "write 'unsigned char'";
      case "var", "let" -> "start a declaration with its type, as in int n = 0;";
      case "def", "func", "function", "procedure", "fn" ->
          "start a function with the type of its result, as in int twice(int n) { ... }";
      case "class" -> "C has 'struct', which holds only data";
      case "public", "private", "final" -> "leave it out";
      default ->
          name.matches("u?int(8|16|32|64|ptr)_t")
              ? "add #include <stdint.h> at the top of the file"
              : null;
    };
  }
}
