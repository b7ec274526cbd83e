package translab.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quick, seeded stand-in for the fuzzer. {@code -Drounds=N} makes it longer. */
class FuzzTest {
  private static final String[] ODDITIES = {
    "",
    "0",
    "2147483647",
    "2147483648",
    "99999999999999999999",
    "1.5E99",
    "-",
    "(",
    ")",
    "(*",
    "{",
    "'",
    "\"",
    "\n",
    "\0",
    "\377"
  };

  static List<Reader> readers() {
    return Reader.all();
  }

  @ParameterizedTest
  @MethodSource("readers")
  @Timeout(
      value = 600,
      threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // only a hang takes this long
  void damagedFilesGetAMessageAndTheRightStatus(Reader reader) {
    Random random = new Random(1);
    List<String> pieces = List.of(new String(reader.sample(), ISO_8859_1).split("\\b", -1));
    Set<Integer> statuses = new HashSet<>();
    for (int round = Integer.getInteger("rounds", 60); round > 0; round--) {
      statuses.add(Fuzz.check(reader, damage(new ArrayList<>(pieces), random)).status());
    }
    assertThat(statuses).contains(1);
  }

  private static byte[] damage(List<String> pieces, Random random) {
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      String other = pieces.get(random.nextInt(pieces.size()));
      pieces.set(
          random.nextInt(pieces.size()),
          random.nextBoolean() ? other : ODDITIES[random.nextInt(ODDITIES.length)]);
    }
    return String.join("", pieces).getBytes(ISO_8859_1);
  }
}
