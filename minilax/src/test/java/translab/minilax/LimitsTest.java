package translab.minilax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import translab.support.cli.InMemory;

class LimitsTest {
  private static InMemory.Result run(String declarations, String statements, String input) {
    String program = "PROGRAM p; DECLARE " + declarations + " BEGIN " + statements + " END.";
    return InMemory.run(new MiniLax(), program, input);
  }

  @Test
  void aSumMayHaveAnyNumberOfTerms() {
    String sum = "i := 1; WRITE (i" + " + i".repeat(99_999) + ")";
    assertThat(run("i: INTEGER", sum, "").output()).isEqualTo("100000\n");
  }

  @Test
  void aLongChainOfSubscriptsIsOneMistake() {
    assertThat(run("i: INTEGER", "i" + " [1]".repeat(50_000) + " := 0", "").messages())
        .containsOnlyOnce("error:")
        .contains("only arrays can be indexed, but 'i' is INTEGER");
  }

  @Test
  void everyKindOfNestingIsLimited() {
    String type = "i: " + "ARRAY [1..1] OF ".repeat(2001) + "REAL";
    String blocks = "PROCEDURE q; DECLARE ".repeat(2001);
    for (String declarations : new String[] {type, blocks}) {
      assertThat(run(declarations, "", "").messages()).contains("more than 2,000 levels");
    }
    for (String opening : new String[] {"(", "NOT ", "i ["}) {
      assertThat(run("i: REAL", "i := " + opening.repeat(2001), "").messages())
          .contains("more than 2,000 levels");
    }
    for (String opening : new String[] {"IF i THEN ", "WHILE i DO "}) {
      assertThat(run("i: REAL", opening.repeat(2001), "").messages())
          .contains("more than 2,000 levels");
    }
  }

  @Test
  void aRealInTheInputMayHaveAnyNumberOfDigits() {
    String input = "0." + "3".repeat(5000) + " 2";
    assertThat(run("r: REAL", "READ (r); WRITE (r); READ (r); WRITE (r)", input).output())
        .isEqualTo("    3.33333E-1\n    2.00000E+0\n");
  }
}
