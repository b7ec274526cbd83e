package translab.minic.check;

import java.util.Set;
import translab.minic.tree.StructType;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.symbol.Spelling;
import translab.support.text.Text;

/** What the checker says about names that are missing, repeated, or of the wrong kind. */
final class NameErrors {
  static final String DEFINE_EARLIER =
      "if it is defined later, move the definition up; if not, check how its tag is spelt";

  private NameErrors() {}

  /** For a name that another language has; or null. */
  static String adviceOn(String name) {
    return switch (name) {
      case "gets" -> "C no longer has it; use fgets(line, sizeof line, stdin)";
      case "print", "println", "cout", "writeln", "System" ->
          "C prints with printf, from <stdio.h>";
      case "cin", "input", "readln" -> "C reads with scanf or fgets, from <stdio.h>";
      case "null", "nullptr", "nil", "None" -> "write NULL, from <stddef.h>";
      case "True", "False", "TRUE", "FALSE" -> "write true and false, from <stdbool.h>";
      case "new" -> "C gets memory with malloc, from <stdlib.h>";
      case "elif", "elsif", "elseif" -> "write 'else if'";
      case "asm", "typeof" -> "mini-c does not have '" + name + "', a GNU extension";
      default -> null;
    };
  }

  /** A line that ends in ',' instead of ';' makes the next statement part of a declaration. */
  static Diagnostic declaredTwice(Name name, Diagnostic error) {
    SourceText source = name.span().source();
    int end = name.span().start();
    while (end > 1 && Character.isWhitespace(source.text().charAt(end - 1))) {
      end--;
    }
    Span last = source.span(Math.max(0, end - 1), end);
    return last.text().equals(",") && last.line() < name.span().line()
        ? error
            .note(last, "this ',' continues the declaration")
            .help("if a statement follows, end the declaration with ';'")
        : error;
  }

  static Diagnostic definedTwice(Name name, Name earlier) {
    return Diagnostic.error(name.span(), Text.quote(name.text()) + " is already defined")
        .note(earlier.span(), "the earlier one is here");
  }

  static Diagnostic typeAsValue(Name name) {
    return Diagnostic.error(
        name.span(), Text.quote(name.text()) + " is a type, and a value is needed here");
  }

  static Diagnostic wrongKindOfTag(Name name, String keyword, Tags.Tag tag) {
    return Diagnostic.error(
            name.span(),
            "%s is declared with '%s', not '%s'"
                .formatted(Text.quote(name.text()), tag.keyword(), keyword))
        .declaredAt(tag.name());
  }

  static Diagnostic noSuchMember(StructType struct, Name name) {
    if (!struct.isComplete()) {
      return Diagnostic.error(name.span(), "the members of '" + struct + "' are not known here")
          .help(DEFINE_EARLIER);
    }
    Set<String> names = struct.named().keySet();
    return Diagnostic.error(
            name.span(), "'" + struct + "' has no member " + Text.quote(name.text()))
        .help(
            Spelling.suggestion(name.text(), names)
                .orElse(names.size() > 8 ? null : "it has " + String.join(", ", names)));
  }

  static Diagnostic noSuchLabel(Name name, Set<String> labels) {
    return Diagnostic.error(name.span(), "this function has no label " + Text.quote(name.text()))
        .help(Spelling.suggestion(name.text(), labels).orElse(null));
  }
}
