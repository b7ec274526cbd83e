package translab.minic.syntax;

import java.util.List;
import java.util.Locale;
import translab.minic.tree.Declarator;
import translab.minic.tree.Specifiers;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.syntax.Token;
import translab.support.text.Text;

/** The errors that the parser's actions find in text which fits the grammar. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static Diagnostic secondStorageClass(Token word) {
    return Diagnostic.error(word.span(), "a declaration can have only one storage class")
        .help("keep one of 'static', 'extern', 'typedef', 'auto' and 'register'");
  }

  static Diagnostic misplacedStorageClass(Specifiers specifiers, String what) {
    String word =
        specifiers.isInline() ? "inline" : specifiers.storage().name().toLowerCase(Locale.ROOT);
    return Diagnostic.error(specifiers.span(), what + " cannot be '" + word + "'");
  }

  static Diagnostic functionAsMember(Declarator declarator) {
    return Diagnostic.error(declarator.span(), "a member cannot be a function")
        .help("it can be a pointer to one, as in int (*f)(void)");
  }

  static Diagnostic memberWithoutName(Span span) {
    return Diagnostic.error(span, "this member has no name");
  }

  static Diagnostic nameInType(Name name) {
    return Diagnostic.error(
        name.span(), "expected ')' after the type, found " + Text.quote(name.text()));
  }

  static Diagnostic noSuchType(List<String> words, Span span) {
    return Diagnostic.error(span, Text.quote(String.join(" ", words)) + " is not a type");
  }

  static Diagnostic integerTooLarge(Token token) {
    return Diagnostic.error(token.span(), "this integer is too large")
        .help("the largest, of type 'unsigned long', is 18446744073709551615");
  }

  static Diagnostic severalCharacters(Token token) {
    boolean isOneLetter = token.image.codePointCount(0, token.image.length()) == 3;
    return Diagnostic.error(
            token.span(),
            isOneLetter
                ? "this character does not fit in one 'char'"
                : "single quotes hold one character")
        .help(
            token.image.matches("'/[nt0]'")
                ? "write a backslash, not '/': " + token.image.replace('/', '\\')
                : "write a string in double quotes");
  }

  static Diagnostic escapeTooLarge(Token token) {
    return Diagnostic.error(token.span(), "an escape sequence here is too large for a character")
        .help(
            "\\x takes all the hexadecimal digits that follow it; end the string after them, as in \"\\x41\" \"B\"");
  }
}
