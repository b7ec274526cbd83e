package translab.jit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes object code that no compiler would write, but that still has loops and calls. */
record Damage(Random random) {
  private static final int RECORD_BYTES = 16;
  private static final int[] EXTREMES = {
    0, 1, 9, 200, 3999, 32767, Integer.MAX_VALUE, Integer.MIN_VALUE
  };
  private static final Pattern OPERAND = Pattern.compile("(?<![\\w.])-?\\d{1,9}(?![\\w.:])");

  /** A file that starts with a zero byte is taken for records of four integers, as TAM's are. */
  byte[] applyTo(byte[] code) {
    return code[0] == 0 ? binary(code.clone()) : text(new String(code, UTF_8)).getBytes(UTF_8);
  }

  private byte[] binary(byte[] code) {
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = RECORD_BYTES * random.nextInt(code.length / RECORD_BYTES);
      if (random.nextInt(3) == 0) {
        System.arraycopy(
            code,
            RECORD_BYTES * random.nextInt(code.length / RECORD_BYTES),
            code,
            at,
            RECORD_BYTES);
      } else {
        int field = at + 4 * random.nextInt(4);
        ByteBuffer.wrap(code).putInt(field, changed(ByteBuffer.wrap(code).getInt(field)));
      }
    }
    return code;
  }

  /** A line keeps its number, if it has one, and gets another's instruction or other operands. */
  private String text(String code) {
    String[] lines = code.split("\n", -1);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(lines.length);
      String other = lines[random.nextInt(lines.length)];
      lines[at] =
          random.nextInt(3) == 0
              ? lines[at].substring(0, lines[at].indexOf(':') + 1)
                  + other.substring(other.indexOf(':') + 1)
              : OPERAND.matcher(lines[at]).replaceAll(this::perhapsChanged);
    }
    return String.join("\n", lines);
  }

  private String perhapsChanged(MatchResult number) {
    return random.nextBoolean() ? number.group() : "" + changed(Integer.parseInt(number.group()));
  }

  private int changed(int value) {
    return random.nextInt(6) == 0
        ? EXTREMES[random.nextInt(EXTREMES.length)]
        : value + random.nextInt(7) - 3;
  }
}
