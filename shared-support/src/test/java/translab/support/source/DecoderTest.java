package translab.support.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecoderTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @Test
  void agreesWithJavaOnRandomUnicode() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      StringBuilder text = new StringBuilder("x");
      random
          .ints(5000, 0, 5)
          .map(size -> ' ' + random.nextInt(new int[] {90, 0x700, 0xD000, 0x10FF00, 1}[size]))
          .filter(c -> c < 0xD800 || c > 0xDFFF)
          .forEach(text::appendCodePoint);
      assertThat(Decoder.decode(text.toString().getBytes(UTF_8))).isEqualTo(text.toString());
      for (Charset charset : List.of(UTF_8, UTF_16BE, UTF_16LE)) {
        assertThat(Decoder.decode(("\uFEFF" + text).getBytes(charset))).isEqualTo(text.toString());
      }
    }
  }

  @Test
  void readsWhatIsNotUtf8AsWindows1252() {
    for (int b = 0x80; b <= 0xFF; b++) {
      byte[] bytes = {'a', (byte) b, 'z'};
      String expected = new String(bytes, WINDOWS).replace('\uFFFD', (char) b);
      assertThat(Decoder.decode(bytes)).isEqualTo(expected);
    }
  }

  @Test
  void makesLineEndsAlikeAndDropsAFinalCtrlZ() {
    assertThat(Decoder.decode("a\r\nb\rc\n\r\n\032d\032".getBytes(UTF_8)))
        .isEqualTo("a\nb\nc\n\n\032d");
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
    Decoder decoder = new Decoder(keyboard);
    assertThat(List.of(decoder.getAsInt(), decoder.getAsInt()))
        .containsExactly((int) '7', (int) '\n');
  }
}
