package translab.minic;

import static org.assertj.core.api.Assertions.assertThat;
import static translab.support.testing.CrossReferences.translate;

import org.junit.jupiter.api.Test;
import translab.support.source.Name;
import translab.support.source.Span;
import translab.support.symbol.CrossReference;
import translab.support.tool.Job;

class CrossReferenceTest {
  private static final String PROGRAM =
      """
      #define SIZE 2
      struct pair { int first, second; };
      typedef struct pair Pair;
      int sum(Pair p);
      int sum(Pair p) {
        int parts[SIZE] = {p.first, p.second};
        goto end;
      end:
        return parts[0] + sum(p) + missing;
      }
      """;

  @Test
  void everyNameIsListedWithItsUsesEvenAfterAnError() {
    Job job = translate(new MiniC(), PROGRAM);
    assertThat(job.crossReference().declarations().stream().map(CrossReferenceTest::describe))
        .containsExactly(
            "1 SIZE: a macro for '2' [6]",
            "2 pair: struct pair [3]",
            "2 first: int, at offset 0 [6]",
            "2 second: int, at offset 4 [6]",
            "3 Pair: struct pair [4, 5]",
            "4 p: struct pair, in the frame []",
            "4 sum: int (struct pair), global [5, 9]",
            "5 p: struct pair, in the frame [6, 6, 9]",
            "6 parts: int[2], in the frame [9]",
            "8 end: a label [7]");
    assertThat(job.syntaxTree().orElseThrow().children()).hasSize(4);
  }

  private static String describe(CrossReference.Declaration declaration) {
    Name name = declaration.name();
    return "%d %s: %s %s"
        .formatted(
            name.span().line(),
            name.text(),
            declaration.meaning().description(),
            declaration.uses().stream().map(Span::line).toList());
  }
}
