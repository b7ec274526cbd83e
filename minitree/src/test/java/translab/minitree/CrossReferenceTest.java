package translab.minitree;

import static org.assertj.core.api.Assertions.assertThat;
import static translab.support.testing.CrossReferences.translate;

import java.util.List;
import org.junit.jupiter.api.Test;
import translab.minicond.MiniCond;
import translab.miniloop.MiniLoop;
import translab.mvm.MvmAsm;
import translab.support.source.Span;
import translab.support.symbol.CrossReference;
import translab.support.tool.Job;
import translab.support.tool.Tool;
import translab.support.view.Tree;

/** What the mini languages and the assembler tell an editor. */
class CrossReferenceTest {
  private static final String PROGRAM = "int a,\nb = a;\nif 0 then a = b;\nint a;\n";

  @Test
  void theCompilersGiveEachVariableItsAddressAndUses() {
    for (Tool compiler : List.of(new MiniLoop(), new MiniTree())) {
      assertThat(names(translate(compiler, PROGRAM)))
          .containsExactly(
              "a: integer, 16 bits, at address 0x8000; used on [2, 3, 4]",
              "b: integer, 16 bits, at address 0x8002; used on [3]");
    }
  }

  @Test
  void anInterpreterRecordsUsesInABranchThatIsNotTaken() {
    assertThat(names(translate(new MiniCond(), PROGRAM)))
        .containsExactly(
            "a: integer, 64 bits; used on [2, 3, 4]", "b: integer, 64 bits; used on [3]");
  }

  @Test
  void eachDefinitionOfALabelHasItsOwnUses() {
    String program = "n: EQU 1\nn: EQU n + 1\nBRA last\nlast: PRTI #n\nEND 0\n";
    assertThat(names(translate(new MvmAsm(), program)))
        .containsExactly(
            "n: constant, 1; used on [2]",
            "n: constant, 2; used on [4]",
            "last: label, at address 0x0006; used on [3]");
  }

  @Test
  void theTreeIsKeptWhenANameIsWrong() {
    Job job = translate(new MiniTree(), "int a; a = b;");
    assertThat(job.hasErrors()).isTrue();
    assertThat(job.syntaxTree().orElseThrow().children())
        .extracting(Tree::label)
        .containsExactly("int", "=");
  }

  private static List<String> names(Job job) {
    return job.crossReference().declarations().stream().map(CrossReferenceTest::describe).toList();
  }

  private static String describe(CrossReference.Declaration name) {
    List<Integer> lines = name.uses().stream().map(Span::line).toList();
    return name.name().text() + ": " + name.meaning().description() + "; used on " + lines;
  }
}
