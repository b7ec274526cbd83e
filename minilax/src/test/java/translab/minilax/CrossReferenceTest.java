package translab.minilax;

import static org.assertj.core.api.Assertions.assertThat;
import static translab.support.testing.CrossReferences.declarations;
import static translab.support.testing.CrossReferences.translate;

import org.junit.jupiter.api.Test;
import translab.support.tool.Job;

class CrossReferenceTest {
  @Test
  void everyNameHasItsTypeItsStorageAndItsUses() {
    String program =
        """
        PROGRAM p;
        DECLARE
          r: REAL;
          PROCEDURE set (VAR r: REAL); DECLARE n: INTEGER
          BEGIN r := n END
        BEGIN set (r) END.
        """;
    assertThat(declarations(translate(new MiniLax(), program)))
        .containsExactly(
            "VARIABLE r: REAL, at level 1, offset 3 [6]",
            "PROCEDURE set: PROCEDURE (VAR REAL), code at 5 [6]",
            "PARAMETER r: VAR REAL, at level 2, offset 3 [5]",
            "VARIABLE n: INTEGER, at level 2, offset 4 [5]");
  }

  @Test
  void theTreeAndTheNamesAreKeptAfterAnError() {
    Job job = translate(new MiniLax(), "PROGRAM p; DECLARE n: REAL BEGIN n := m END.");
    assertThat(job.hasErrors()).isTrue();
    assertThat(job.syntaxTree().orElseThrow().label()).isEqualTo("PROGRAM p");
    assertThat(declarations(job)).containsExactly("VARIABLE n: REAL, at level 1, offset 3 [1]");
  }
}
