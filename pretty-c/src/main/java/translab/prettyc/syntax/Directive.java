package translab.prettyc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import translab.support.source.Span;

/** A line for the preprocessor, as the words that follow its {@code #}. */
final class Directive {
  private final List<String> words = new ArrayList<>();
  private Span span;
  private boolean noSpaceBeforeThirdWord;

  Directive(Span hash) {
    span = hash;
  }

  void add(String word, Span place) {
    if (words.size() == 2) {
      noSpaceBeforeThirdWord = place.start() == span.end();
    }
    words.add(word);
    extend(place);
  }

  void extend(Span place) {
    span = span.through(place);
  }

  Span span() {
    return span;
  }

  Kind kind() {
    return switch (word(0)) {
      case "if", "ifdef", "ifndef" -> Kind.HASH_IF;
      case "else", "elif", "elifdef", "elifndef" -> Kind.HASH_ELSE;
      case "endif" -> Kind.HASH_ENDIF;
      case "define",
          "undef",
          "include",
          "include_next",
          "embed",
          "line",
          "error",
          "warning",
          "pragma",
          "ident",
          "" ->
          Kind.OTHER_DIRECTIVE;
      default ->
          Character.isDigit(word(0).charAt(0)) ? Kind.OTHER_DIRECTIVE : Kind.UNKNOWN_DIRECTIVE;
    };
  }

  /** The condition of a directive of the kind HASH_IF or HASH_ELSE. */
  Condition condition() {
    return word(0).equals("else")
        ? Condition.TRUE
        : Condition.of(words.subList(1, words.size()), word(0).endsWith("ndef"));
  }

  /** The name between the quotes or angle brackets of an {@code #include}. */
  Optional<String> includedName() {
    if (!word(0).equals("include")) {
      return Optional.empty();
    }
    String name = String.join("", words.subList(1, words.size()));
    return name.matches("\".+\"|<.+>")
        ? Optional.of(name.substring(1, name.length() - 1))
        : Optional.empty();
  }

  boolean definesMacro() {
    return word(0).equals("define") && words.size() > 2;
  }

  String macroName() {
    return word(1);
  }

  boolean hasParameters() {
    return noSpaceBeforeThirdWord && word(2).equals("(");
  }

  /** What the macro is replaced by. */
  List<String> body() {
    return words.subList(hasParameters() ? Math.max(2, words.indexOf(")") + 1) : 2, words.size());
  }

  private String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }
}
