package translab.minic.machine;

import java.util.Locale;
import java.util.OptionalLong;
import translab.support.machine.Console;
import translab.support.text.Reals;

/** Reads one number, for scanf, strtol and strtod. It puts back whatever is no part of it. */
final class NumberReader {
  /** Whether the number was too large or too small for its type. */
  boolean isOutOfRange;

  private final Input input;
  private final int width;
  private final StringBuilder taken = new StringBuilder();

  /** White space is skipped first, and then at most {@code width} characters are taken. */
  NumberReader(Input input, int width) {
    this.input = input;
    this.width = width;
    while (Console.isWhiteSpace(input.peek())) {
      input.read();
    }
  }

  /** Base 0 means that the prefix decides. A number that is too large gives the largest. */
  OptionalLong integer(int base, boolean isUnsigned) {
    boolean isNegative = take("+-") && taken.charAt(0) == '-';
    boolean isHexadecimal =
        (base == 0 || base == 16) && takeAll("0", "xX") && startsWithDigit(16, 2);
    int radix = isHexadecimal ? 16 : base != 0 ? base : input.peek() == '0' ? 8 : 10;
    long largest = isUnsigned ? -1 : isNegative ? Long.MIN_VALUE : Long.MAX_VALUE;
    int start = taken.length();
    if (!takeDigits(radix)) {
      return OptionalLong.empty();
    }
    long value = 0;
    for (int i = start; i < taken.length(); i++) {
      int digit = Character.digit(taken.charAt(i), radix);
      if (Long.compareUnsigned(value, Long.divideUnsigned(largest - digit, radix)) > 0) {
        isOutOfRange = true;
        return OptionalLong.of(largest);
      }
      value = value * radix + digit;
    }
    return OptionalLong.of(isNegative ? -value : value);
  }

  /** The bits of a real, of infinity, or of NaN. */
  OptionalLong real(Reals format) {
    String sign = take("+-") ? taken.toString() : "";
    if (takeAll("iI", "nN", "fF")) {
      takeAll("iI", "nN", "iI", "tT", "yY");
      return OptionalLong.of(format.parse(sign + "1e999"));
    } else if (takeAll("nN", "aA", "nN")) {
      return OptionalLong.of(format.parse(sign + "1e999") | format.parse(sign + "1.5"));
    }
    boolean isHexadecimal = takeHexadecimalPrefix();
    int radix = isHexadecimal ? 16 : 10;
    int start = taken.length();
    boolean hasWholePart = takeDigits(radix);
    boolean hasFraction = take(".") && takeDigits(radix);
    if (!hasWholePart && !hasFraction) {
      return OptionalLong.empty();
    }
    int end = taken.length();
    if (take(isHexadecimal ? "pP" : "eE")) {
      take("+-");
      putBack(takeDigits(10) ? 0 : taken.length() - end);
    }
    String text = taken.substring(start).toLowerCase(Locale.ROOT);
    String decimal =
        isHexadecimal ? Reals.hexadecimalInDecimal(text + (text.contains("p") ? "" : "p0")) : text;
    long size = format.parse(decimal);
    isOutOfRange =
        !format.isFinite(size) || (size == 0 && !taken.substring(start, end).matches("[0.]*"));
    return OptionalLong.of(format.parse(sign + decimal));
  }

  /** Takes {@code 0x} if a digit follows it, perhaps after a point. */
  private boolean takeHexadecimalPrefix() {
    if (takeAll("0", "xX", ".")) {
      boolean hasDigit = startsWithDigit(16, 3);
      putBack(hasDigit ? 1 : 0);
      return hasDigit;
    }
    return takeAll("0", "xX") && startsWithDigit(16, 2);
  }

  /** If no digit is next, so many characters are put back. */
  private boolean startsWithDigit(int radix, int otherwisePutBack) {
    boolean isDigit = taken.length() < width && Character.digit((char) input.peek(), radix) >= 0;
    putBack(isDigit ? 0 : otherwisePutBack);
    return isDigit;
  }

  private boolean takeDigits(int radix) {
    int start = taken.length();
    while (startsWithDigit(radix, 0)) {
      taken.append((char) input.read());
    }
    return taken.length() > start;
  }

  private boolean take(String choices) {
    boolean matches =
        taken.length() < width && input.peek() != Input.END && choices.indexOf(input.peek()) >= 0;
    if (matches) {
      taken.append((char) input.read());
    }
    return matches;
  }

  /** Takes one character from each set in turn, or else none at all. */
  private boolean takeAll(String... sets) {
    for (int i = 0; i < sets.length; i++) {
      if (!take(sets[i])) {
        putBack(i);
        return false;
      }
    }
    return true;
  }

  private void putBack(int count) {
    for (int i = 0; i < count; i++) {
      input.unread(taken.charAt(taken.length() - 1));
      taken.setLength(taken.length() - 1);
    }
  }
}
