package translab.minic.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import translab.minic.tree.BasicType;
import translab.minic.tree.Expr;
import translab.support.syntax.Token;
import translab.support.text.Reals;
import translab.support.tool.Job;

/** The values and types of constants and strings. The scanner has checked their form. */
public final class Literals {
  /** An integer constant has the first of these types that its suffix allows and its value fits. */
  private static final List<BasicType> INTEGER_TYPES =
      List.of(
          BasicType.INT,
          BasicType.UNSIGNED_INT,
          BasicType.LONG,
          BasicType.UNSIGNED_LONG,
          BasicType.LONG_LONG,
          BasicType.UNSIGNED_LONG_LONG);

  private static final String ESCAPE_LETTERS = "abfnrtv";
  private static final String ESCAPED_CHARACTERS = "\007\b\f\n\r\t\013";

  private final Job job;

  public Literals(Job job) {
    this.job = job;
  }

  public Expr.IntegerLiteral integer(Token token) {
    String text = token.image.toLowerCase(Locale.ROOT);
    int radix =
        text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
    long value = 0;
    int at = radix == 16 || radix == 2 ? 2 : 0;
    for (; at < text.length() && Character.digit(text.charAt(at), radix) >= 0; at++) {
      int digit = Character.digit(text.charAt(at), radix);
      if (Long.compareUnsigned(value, Long.divideUnsigned(-1L - digit, radix)) > 0) {
        job.report(SyntaxErrors.integerTooLarge(token));
        break;
      }
      value = value * radix + digit;
    }
    return new Expr.IntegerLiteral(
        value, integerType(value, radix, text.substring(at)), token.span());
  }

  private static BasicType integerType(long value, int radix, String suffix) {
    BasicType least =
        suffix.contains("ll")
            ? BasicType.LONG_LONG
            : suffix.contains("l") ? BasicType.LONG : BasicType.INT;
    for (BasicType type : INTEGER_TYPES) {
      boolean isAllowed =
          suffix.contains("u") ? type.isUnsigned() : radix != 10 || !type.isUnsigned();
      long bits = 8 * type.size() - (type.isUnsigned() ? 0 : 1);
      if (isAllowed && type.rank >= least.rank && 64 - Long.numberOfLeadingZeros(value) <= bits) {
        return type;
      }
    }
    return BasicType.UNSIGNED_LONG;
  }

  Expr floating(Token token) {
    String text = token.image.toLowerCase(Locale.ROOT);
    String digits =
        text.endsWith("l") || text.endsWith("f") ? text.substring(0, text.length() - 1) : text;
    String decimal =
        digits.startsWith("0x") ? Reals.hexadecimalInDecimal(digits.substring(2)) : digits;
    return text.endsWith("f")
        ? new Expr.FloatingLiteral(Reals.SINGLE.parse(decimal), BasicType.FLOAT, token.span())
        : new Expr.FloatingLiteral(
            Reals.DOUBLE.parse(decimal),
            text.endsWith("l") ? BasicType.LONG_DOUBLE : BasicType.DOUBLE,
            token.span());
  }

  /** A character constant is an int. A char is signed, so '\377' is -1. */
  public Expr.IntegerLiteral character(Token token) {
    String bytes = bytes(token);
    if (bytes.length() > 1) {
      job.report(SyntaxErrors.severalCharacters(token));
    }
    return new Expr.IntegerLiteral((byte) bytes.charAt(0), BasicType.INT, token.span());
  }

  /** What stands between the quotes, in UTF-8, with one char for each byte. */
  public String bytes(Token token) {
    String text = new String(token.image.getBytes(UTF_8), ISO_8859_1);
    StringBuilder bytes = new StringBuilder();
    for (int at = 1; at < text.length() - 1; ) {
      if (text.charAt(at) == '\\') {
        at = escape(text, at + 1, bytes, token);
      } else {
        bytes.append(text.charAt(at++));
      }
    }
    return bytes.toString();
  }

  /** Appends the meaning of what follows a backslash, and gives the position after it. */
  private int escape(String text, int start, StringBuilder bytes, Token token) {
    char letter = text.charAt(start);
    if (letter == 'u' || letter == 'U') {
      int end = start + (letter == 'u' ? 5 : 9);
      int codePoint = number(text.substring(start + 1, end), 16, Character.MAX_CODE_POINT, token);
      bytes.append(
          new String(new String(Character.toChars(codePoint)).getBytes(UTF_8), ISO_8859_1));
      return end;
    }
    if (letter != 'x' && !Character.isDigit(letter)) {
      int index = ESCAPE_LETTERS.indexOf(letter);
      bytes.append(index < 0 ? letter : ESCAPED_CHARACTERS.charAt(index));
      return start + 1;
    }
    int radix = letter == 'x' ? 16 : 8;
    int first = letter == 'x' ? start + 1 : start;
    int end = first;
    while (Character.digit(text.charAt(end), radix) >= 0 && (radix == 16 || end < first + 3)) {
      end++;
    }
    bytes.append((char) number(text.substring(first, end), radix, 0xFF, token));
    return end;
  }

  private int number(String digits, int radix, int greatest, Token token) {
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = value * radix + Character.digit(digits.charAt(i), radix);
      if (value > greatest) {
        job.report(SyntaxErrors.escapeTooLarge(token));
        return 0;
      }
    }
    return value;
  }
}
