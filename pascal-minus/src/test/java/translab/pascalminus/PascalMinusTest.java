package translab.pascalminus;

import static org.assertj.core.api.Assertions.assertThat;
import static translab.support.testing.CrossReferences.translate;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import translab.support.source.Span;
import translab.support.testing.Cases;
import translab.support.testing.Examples;
import translab.support.testing.Mistakes;
import translab.support.testing.Slips;
import translab.support.tool.Job;

class PascalMinusTest {
  @TestFactory
  Stream<DynamicTest> mistakes() {
    return Stream.concat(Mistakes.of(new PascalMinus()), Mistakes.of(new PascalSyn()));
  }

  @TestFactory
  Stream<DynamicTest> cases() {
    return Cases.of(new PascalMinus(), new PascalComputer(), new PascalSyn());
  }

  @TestFactory
  Stream<DynamicTest> examples() {
    return Examples.run(new PascalMinus());
  }

  @Test
  void namesAndTheTreeAreKeptAfterAnError() {
    String source =
        """
        program P;
        type R = record w, x: integer end;
        var x: R;
        begin x.x := true;
          write(x.x + unknown) end.
        """;
    Job job = translate(new PascalMinus(), source);
    assertThat(job.syntaxTree().orElseThrow().label()).isEqualTo("program P");
    assertThat(job.crossReference().declarations())
        .filteredOn(declaration -> declaration.name().text().matches("x|unknown"))
        .map(x -> x.meaning().description() + " " + x.uses().stream().map(Span::line).toList())
        .containsExactly(
            "integer, at displacement 1 [4, 5]", "R, at level 1, displacement 3 [4, 5]");
  }

  @Test
  void oneSlipGivesOneMessage() {
    Slips.assertOneMessageEach(new PascalMinus());
  }

  @Test
  void oneSlipInStandardPascalGivesOneMessage() {
    Path folder = Path.of("examples/standard");
    Slips.assertOneMessageEach(
        new PascalSyn(), List.of(folder.resolve("concordance.pas"), folder.resolve("shapes.pas")));
  }
}
