package translab.mvm;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import translab.jit.testing.Renewal;
import translab.jit.testing.Twins;
import translab.mvm.machine.Mvm;
import translab.support.testing.Examples;
import translab.support.tool.Settings;

class JitTest {
  @RegisterExtension static final Renewal RENEWAL = new Renewal(Mvm.class);

  private static final int LINES = 14;
  private static final String[] BINARY =
      "ADD ADD SUB SUB MUL DIV EXP EQ NE GT GE LT LE".split(" ", -1);

  private final Random random = new Random(1);
  private final Twins twins = new Twins(Settings.NONE);

  @Test
  void agreesOnTheExamples() {
    Examples.of(new MvmAsm()).forEach(example -> compare(Examples.text(example)));
    twins.assertTranslated(20);
  }

  @Test
  void agreesOnRandomCodeThatRewritesItself() {
    for (int i = 0; i < 250; i++) {
      StringBuilder source =
          new StringBuilder(
              "DATA 0x8000\nv: WORD 3\nWORD -5\nWORD 7\nWORD 300\nWORD 1\nCODE 0x100\n");
      for (int line = 0; line < LINES; line++) {
        source.append("l" + line + ": " + instruction() + "\n");
      }
      compare(source + "BRA l0\nEND l0\n");
    }
    twins.assertTranslated(60);
  }

  @Test
  void aLoopThatPatchesItsOwnOperandsStaysTranslated() {
    compare(
        """
                DATA 0x8000
        sum:    WORD 0
                CODE 0x100
        loop:   ADD  sum, sum, 0x9000
        put:    CPY  0x9002, loop + 6
                ADD  loop + 6, loop + 6, #2
                ADD  put + 2, put + 2, #2
                BRA  loop
                END  loop
        """);
    twins.assertTranslated(99);
  }

  private void compare(String source) {
    twins.compare(new MvmAsm(), source);
  }

  private String instruction() {
    return switch (random.nextInt(14)) {
      case 0 -> "CPY " + address() + ", " + source();
      case 1 -> "BEQ " + source() + ", " + label();
      case 2 -> "BNE " + source() + ", " + label();
      case 3 ->
          random.nextInt(4) == 0
              ? "PRTI " + source()
              : "CPY " + label() + " + 2, #" + (random.nextBoolean() ? label() : address());
      default ->
          BINARY[random.nextInt(BINARY.length)]
              + " "
              + address()
              + ", "
              + source()
              + ", "
              + source();
    };
  }

  private String source() {
    return random.nextInt(3) == 0 ? "#" + (random.nextInt(12) - 2) : address();
  }

  private String address() {
    if (random.nextInt(200) == 0) {
      return "0xFFFF";
    }
    return random.nextInt(12) == 0
        ? label() + " + " + random.nextInt(8)
        : "v + " + random.nextInt(9);
  }

  private String label() {
    return "l" + random.nextInt(LINES);
  }
}
