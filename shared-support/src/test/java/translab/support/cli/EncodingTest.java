package translab.support.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import translab.support.source.Characters;

class EncodingTest {

  @Test
  void agreesWithJavaOnRandomUnicode() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      StringBuilder text = new StringBuilder("x");
      random
          .ints(5000, 0, 5)
          .map(size -> ' ' + random.nextInt(new int[] {90, 0x700, 0xD000, 0x10FF00, 1}[size]))
          .filter(c -> (c < 0xD800 || c > 0xDFFF) && c != Characters.NOT_UTF_8)
          .forEach(text::appendCodePoint);
      assertThat(decode(text.toString().getBytes(UTF_8))).isEqualTo(text.toString());
      for (Charset charset : List.of(UTF_8, UTF_16BE, UTF_16LE, Charset.forName("UTF-32LE"))) {
        assertThat(decode(("\uFEFF" + text).getBytes(charset))).isEqualTo(text.toString());
      }
    }
  }

  @Test
  void marksWhatIsNotUtf8() {
    for (int b = 0x80; b <= 0xFF; b++) {
      assertThat(decode(new byte[] {'a', (byte) b, 'z'}))
          .isEqualTo("a" + Characters.NOT_UTF_8 + "z");
    }
    assertThat(decode("\uFFFD".getBytes(UTF_8))).isEqualTo("\uFFFD");
  }

  @Test
  void makesLineEndsAlikeAndDropsAFinalCtrlZ() {
    assertThat(decode("a\r\nb\rc\n\r\n\032d\032".getBytes(UTF_8))).isEqualTo("a\nb\nc\n\n\032d");
  }

  @Test
  void doesNotWaitForMoreThanALineThatWasTyped() {
    InputStream keyboard =
        new InputStream() {
          private boolean typed;

          @Override
          public int read() {
            throw new AssertionError("would wait");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            if (typed) {
              return read();
            }
            typed = true;
            bytes[offset] = '7';
            bytes[offset + 1] = '\r';
            return 2;
          }
        };
    var decoder = new StandardInput(keyboard, () -> {});
    assertThat(List.of(decoder.getAsInt(), decoder.getAsInt()))
        .containsExactly((int) '7', (int) '\n');
  }

  /** A source and a program's input must be read alike. */
  private static String decode(byte[] bytes) {
    var input = new StandardInput(new ByteArrayInputStream(bytes), () -> {});
    StringBuilder text = new StringBuilder();
    IntStream.generate(input).takeWhile(c -> c >= 0).forEach(text::appendCodePoint);
    assertThat(Encoding.source("", bytes).text()).isEqualTo(text.toString());
    return text.toString();
  }
}
