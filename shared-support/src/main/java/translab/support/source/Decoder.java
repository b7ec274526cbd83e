package translab.support.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.IntSupplier;

/**
 * Turns bytes into characters, however they were saved: UTF-8 with or without a byte-order mark,
 * UTF-16 with one, and Windows-1252 where the bytes are not UTF-8. CRLF and CR become LF, and a
 * Ctrl-Z at the end is dropped.
 *
 * <p>It never reads further ahead than it must, so it also serves for what a user types.
 */
public final class Decoder implements IntSupplier {
  private static final int CTRL_Z = 0x1A;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** Bytes 80 to 9F. Elsewhere Windows-1252 agrees with Unicode. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private enum Encoding {
    UNKNOWN,
    BYTES,
    UTF_16_BIG_ENDIAN,
    UTF_16_LITTLE_ENDIAN
  }

  private final InputStream in;
  private final byte[] buffer = new byte[8192];
  private int position;
  private int limit;
  private boolean exhausted;
  private Encoding encoding = Encoding.UNKNOWN;
  private boolean afterCarriageReturn;

  public Decoder(InputStream in) {
    this.in = in;
  }

  static String decode(byte[] bytes) {
    if (isPlainAscii(bytes)) {
      return new String(bytes, UTF_8);
    }
    Decoder decoder = new Decoder(new ByteArrayInputStream(bytes));
    StringBuilder text = new StringBuilder(bytes.length);
    for (int c = decoder.getAsInt(); c >= 0; c = decoder.getAsInt()) {
      text.appendCodePoint(c);
    }
    return text.toString();
  }

  private static boolean isPlainAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b < 0 || b == '\r' || b == CTRL_Z) {
        return false;
      }
    }
    return true;
  }

  /** The next character, or -1 at the end. */
  @Override
  public int getAsInt() {
    int c = encoding == Encoding.UNKNOWN ? first() : next();
    if (c == '\n' && afterCarriageReturn) {
      c = next();
    }
    afterCarriageReturn = c == '\r';
    if (c == CTRL_Z && peek(0) < 0) {
      return -1;
    }
    return c == '\r' ? '\n' : c;
  }

  private int first() {
    if (peek(0) == 0xFE && peek(1) == 0xFF) {
      encoding = Encoding.UTF_16_BIG_ENDIAN;
    } else if (peek(0) == 0xFF && peek(1) == 0xFE) {
      encoding = Encoding.UTF_16_LITTLE_ENDIAN;
    } else {
      encoding = Encoding.BYTES;
    }
    int c = next();
    return c == BYTE_ORDER_MARK ? next() : c;
  }

  private int next() {
    if (peek(0) < 0) {
      return -1;
    }
    return encoding == Encoding.BYTES ? utf8OrWindows() : utf16();
  }

  private int utf16() {
    if (peek(1) < 0) {
      position++;
      return 0xFFFD;
    }
    char unit = unitAt(0);
    position += 2;
    if (Character.isHighSurrogate(unit) && peek(1) >= 0 && Character.isLowSurrogate(unitAt(0))) {
      int pair = Character.toCodePoint(unit, unitAt(0));
      position += 2;
      return pair;
    }
    return unit;
  }

  private char unitAt(int ahead) {
    int high = encoding == Encoding.UTF_16_BIG_ENDIAN ? ahead : ahead + 1;
    return (char) (peek(high) << 8 | peek(high ^ 1));
  }

  private int utf8OrWindows() {
    int lead = peek(0);
    int length = lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    int c = length == 1 ? -1 : utf8(length);
    if (c >= 0) {
      position += length;
      return c;
    }
    position++;
    return lead >= 0x80 && lead < 0xA0 ? WINDOWS_1252.charAt(lead - 0x80) : lead;
  }

  /** The character that the next bytes spell in UTF-8, or -1 if they are not well formed. */
  private int utf8(int length) {
    int c = peek(0) & (0xFF >> (length + 1));
    for (int i = 1; i < length; i++) {
      if ((peek(i) & 0xC0) != 0x80) {
        return -1;
      }
      c = c << 6 | (peek(i) & 0x3F);
    }
    boolean overlong = c < (length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80);
    boolean surrogate = c >= 0xD800 && c <= 0xDFFF;
    return overlong || surrogate || c > Character.MAX_CODE_POINT ? -1 : c;
  }

  private int peek(int ahead) {
    while (position + ahead >= limit && !exhausted) {
      fill();
    }
    return position + ahead < limit ? buffer[position + ahead] & 0xFF : -1;
  }

  private void fill() {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    try {
      int count = in.read(buffer, limit, buffer.length - limit);
      exhausted = count < 0;
      limit += Math.max(count, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
