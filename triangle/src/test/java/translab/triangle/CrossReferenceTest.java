package translab.triangle;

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
        let var p: record x: Integer, y: Char end;
            proc set(var c: Char) ~
              c := 'a'
        in set(var p.y)
        """;
    assertThat(declarations(translate(new Triangle(), program)))
        .containsExactly(
            "FIELD x: Integer, at offset 0 []",
            "FIELD y: Char, at offset 1 [4]",
            "VARIABLE p: record x: Integer, y: Char end, at 0[SB] [4]",
            "PROCEDURE set: (var Char), code at 2[CB] [4]",
            "PARAMETER c: Char, address at -1[LB] of level 1 [3]");
  }

  @Test
  void theTreeAndTheNamesAreKeptAfterAnError() {
    Job job = translate(new Triangle(), "let var n: Integer in n := m");
    assertThat(job.hasErrors()).isTrue();
    assertThat(job.syntaxTree().orElseThrow().label()).isEqualTo("let");
    assertThat(declarations(job)).containsExactly("VARIABLE n: Integer [1]");
  }
}
