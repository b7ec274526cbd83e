package translab.support.text;

import java.math.BigInteger;

/**
 * Reads and prints IEEE 754 reals, given as their bits. It uses whole numbers only, because Java's
 * own methods give different answers on Java 17, on later versions and in the browser.
 */
public enum Reals {
  SINGLE(23, 8),
  DOUBLE(52, 11);

  /** A real in scientific form: the point stands after the first digit. */
  public record Decimal(boolean negative, String digits, int exponent) {
    /** With exactly this many digits. A tie goes to the even digit. */
    public Decimal rounded(int count) {
      if (digits.length() <= count) {
        return new Decimal(negative, digits + "0".repeat(count - digits.length()), exponent);
      }
      BigInteger unit = BigInteger.TEN.pow(digits.length() - count);
      String kept = divideToNearest(new BigInteger(digits), unit).toString();
      return new Decimal(negative, kept.substring(0, count), exponent + kept.length() - count);
    }

    @Override
    public String toString() {
      String fraction = digits.length() == 1 ? "0" : digits.substring(1);
      return (negative ? "-" : "") + digits.charAt(0) + "." + fraction + "E" + exponent;
    }
  }

  /** Of the digits after these, it matters only whether they are all zero. */
  private static final int MOST_DIGITS = 800;

  /** Ten to this power is infinite in both formats, and its inverse is zero. */
  private static final int LARGEST_POWER = 400;

  private final int fractionBits;
  private final long signBit;
  private final long infinity;

  /** The smallest real above zero is two to this power. */
  private final int leastExponent;

  Reals(int fractionBits, int exponentBits) {
    this.fractionBits = fractionBits;
    this.signBit = 1L << (fractionBits + exponentBits);
    this.infinity = ((1L << exponentBits) - 1) << fractionBits;
    this.leastExponent = 2 - (1 << (exponentBits - 1)) - fractionBits;
  }

  /** The exact value of, say, {@code 1.8p-3}. To halve is to multiply by 5 and move the point. */
  public static String hexadecimalInDecimal(String hexadecimal) {
    int largestPower = 100_000; // two to this power is infinite, and its inverse is zero
    String digits = hexadecimal.substring(0, hexadecimal.indexOf('p'));
    int fractionBits = digits.contains(".") ? 4 * (digits.length() - 1 - digits.indexOf('.')) : 0;
    long written = exponent(hexadecimal.substring(digits.length() + 1));
    int power = (int) Math.max(-largestPower, Math.min(largestPower, written - fractionBits));
    BigInteger whole = new BigInteger(digits.replace(".", ""), 16);
    return power >= 0
        ? whole.shiftLeft(power).toString()
        : whole.multiply(BigInteger.valueOf(5).pow(-power)) + "e" + power;
  }

  /**
   * The bits of the nearest real, which may be infinite. The text is an optional sign, digits with
   * an optional point, and an optional exponent after {@code e} or {@code E}.
   */
  public long parse(String text) {
    int e = Math.max(text.indexOf('e'), text.indexOf('E'));
    boolean signed = text.startsWith("-") || text.startsWith("+");
    String number = text.substring(signed ? 1 : 0, e < 0 ? text.length() : e);
    int decimals = number.contains(".") ? number.length() - 1 - number.indexOf('.') : 0;
    long power = (e < 0 ? 0 : exponent(text.substring(e + 1))) - decimals;
    long magnitude = magnitude(withoutLeadingZeros(number.replace(".", "")), power);
    return text.startsWith("-") ? signBit | magnitude : magnitude;
  }

  private static long exponent(String text) {
    String digits = withoutLeadingZeros(text.replace("+", "").replace("-", ""));
    long size = digits.length() > 10 ? Integer.MAX_VALUE : Long.parseLong("0" + digits);
    return text.startsWith("-") ? -size : size;
  }

  private static String withoutLeadingZeros(String digits) {
    int first = 0;
    while (first < digits.length() && digits.charAt(first) == '0') {
      first++;
    }
    return digits.substring(first);
  }

  /** The bits of the real nearest to the digits times ten to a power. */
  private long magnitude(String digits, long power) {
    if (digits.isEmpty() || digits.length() + power < -LARGEST_POWER) {
      return 0;
    }
    if (digits.length() + power > LARGEST_POWER) {
      return infinity;
    }
    int dropped = digits.length() - (MOST_DIGITS + 1);
    if (dropped > 0) {
      String last = withoutLeadingZeros(digits.substring(MOST_DIGITS)).isEmpty() ? "0" : "1";
      return magnitude(digits.substring(0, MOST_DIGITS) + last, power + dropped);
    }
    BigInteger scale = BigInteger.TEN.pow((int) Math.abs(power));
    return power < 0
        ? nearest(new BigInteger(digits), scale)
        : nearest(new BigInteger(digits).multiply(scale), BigInteger.ONE);
  }

  /** Finds the significand and the power of two whose product is nearest to a fraction. */
  private long nearest(BigInteger top, BigInteger bottom) {
    int power = Math.max(leastExponent, top.bitLength() - bottom.bitLength() - fractionBits - 1);
    BigInteger dividend = top.shiftLeft(Math.max(0, -power));
    BigInteger divisor = bottom.shiftLeft(Math.max(0, power));
    if (dividend.divide(divisor).bitLength() > fractionBits + 1) {
      divisor = divisor.shiftLeft(1);
      power++;
    }
    if (power - leastExponent >= infinity >> fractionBits) {
      return infinity;
    }
    // The significand's leading 1, which is not stored, is added to the exponent field.
    long significand = divideToNearest(dividend, divisor).longValue();
    return Math.min(infinity, ((long) (power - leastExponent) << fractionBits) + significand);
  }

  private static BigInteger divideToNearest(BigInteger dividend, BigInteger divisor) {
    BigInteger quotient = dividend.divide(divisor);
    int comparedToHalf = dividend.mod(divisor).shiftLeft(1).compareTo(divisor);
    boolean up = comparedToHalf > 0 || (comparedToHalf == 0 && quotient.testBit(0));
    return up ? quotient.add(BigInteger.ONE) : quotient;
  }

  public boolean isFinite(long bits) {
    return (bits & infinity) != infinity;
  }

  /** All the digits of a finite real. */
  public Decimal exact(long bits) {
    long fraction = bits & ((1L << fractionBits) - 1);
    int field = (int) ((bits & infinity) >> fractionBits);
    long significand = field == 0 ? fraction : fraction + (1L << fractionBits);
    int power = leastExponent + Math.max(0, field - 1);
    // To divide by 2 is to multiply by 5 and move the point.
    BigInteger scale = BigInteger.valueOf(power < 0 ? 5 : 2).pow(Math.abs(power));
    String digits = BigInteger.valueOf(significand).multiply(scale).toString();
    int exponent = significand == 0 ? 0 : digits.length() - 1 + Math.min(0, power);
    return new Decimal((bits & signBit) != 0, digits, exponent);
  }

  /**
   * With just enough digits to be read back as the same real, in the forms that Java uses: {@code
   * 0.25}, {@code 1.0E11}, {@code -Infinity}, {@code NaN}.
   */
  public String print(long bits) {
    String sign = (bits & signBit) == 0 ? "" : "-";
    long magnitude = bits & (signBit - 1);
    if (!isFinite(bits)) {
      return magnitude == infinity ? sign + "Infinity" : "NaN";
    }
    Decimal shortest = shortest(magnitude);
    String digits = shortest.digits();
    int before = shortest.exponent() + 1;
    if (before < -2 || before > 7) {
      return sign + shortest;
    }
    if (before <= 0) {
      return sign + "0." + "0".repeat(-before) + digits;
    }
    String padded = digits + "0".repeat(Math.max(0, before + 1 - digits.length()));
    return sign + padded.substring(0, before) + "." + padded.substring(before);
  }

  private Decimal shortest(long magnitude) {
    Decimal exact = exact(magnitude);
    Decimal decimal = exact.rounded(2);
    while (parse(decimal.toString()) != magnitude) {
      decimal = exact.rounded(decimal.digits().length() + 1);
    }
    boolean endsInZero = decimal.digits().endsWith("0");
    return endsInZero ? decimal.rounded(decimal.digits().length() - 1) : decimal;
  }
}
