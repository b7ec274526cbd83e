package translab.pascaltvi;

import static org.assertj.core.api.Assertions.assertThat;
import static translab.support.testing.CrossReferences.translate;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import translab.pascaltvi.generate.ActionTrace;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.tool.Job;
import translab.support.tool.Settings;

/** What the workbench and editors get from a translation. */
class NamesAndActionsTest {
  private static final String PROGRAM =
      """
      program p (output);
      var n : integer;
      procedure q (n : real); begin write(n) end
      begin if n = 0 then n := n + 1 end.
      """;

  @Test
  void aStepHasItsStackAndItsQuadruples() {
    ActionTrace.Step then = actions(PROGRAM).stream().filter(s -> s.number() == 22).toList().get(0);
    assertThat(then.token().text()).isEqualTo("0");
    assertThat(then.stack()).containsExactly("T = [13], F = [14]");
    assertThat(then.changes()).containsExactly(new ActionTrace.Change(13, "beq _0, _1, 15", true));
  }

  @Test
  void eachStatementStartsWithOnlyConditionsAndLabelsOnTheStack() {
    Random random = new Random(3);
    for (int i = 0; i < 20; i++) {
      List<ActionTrace.Step> steps = actions(RandomProgram.generate(random));
      assertThat(steps.get(steps.size() - 1).stack()).isEmpty();
      for (ActionTrace.Step step : steps) {
        if (step.number() == 30) {
          assertThat(step.stack().subList(0, step.stack().size() - 1))
              .allMatch(entry -> entry.matches("(T = |top = |\\[).*"));
        }
      }
    }
  }

  @Test
  void eachUseLeadsToItsDeclaration() {
    Job job = translate(new PascalTvi(), PROGRAM);
    assertThat(job.crossReference().declarations())
        .filteredOn(declaration -> declaration.name().text().equals("n"))
        .map(n -> n.meaning().description() + " " + n.uses().stream().map(Span::line).toList())
        .containsExactly(
            "integer, at global cell 0 [4, 4, 4]", "real, by reference, at local cell 0 [3]");
  }

  private static List<ActionTrace.Step> actions(String source) {
    return PascalTvi.actions(new SourceText("p.pas", source), Settings.NONE);
  }
}
