package translab.pascaltvi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import translab.support.cli.InMemory;
import translab.support.cli.InMemory.Result;
import translab.support.source.SourceText;
import translab.support.testing.Cases;
import translab.support.testing.Examples;
import translab.support.testing.Mistakes;
import translab.support.testing.Slips;
import translab.support.text.Reals;
import translab.support.tool.Job;
import translab.support.tool.Settings;

class PascalTviTest {
  @TestFactory
  Stream<DynamicTest> mistakes() {
    return Mistakes.of(new PascalTvi());
  }

  @TestFactory
  Stream<DynamicTest> cases() {
    return Cases.of(new PascalTvi(), new Tvi());
  }

  @TestFactory
  Stream<DynamicTest> examples() {
    return Stream.concat(Examples.run(new PascalTvi()), Examples.run(new Tvi()));
  }

  @Test
  void oneSlipGivesOneMessage() {
    Slips.assertOneMessageEach(new PascalTvi());
  }

  @Test
  void expressionsAgreeWithJava() {
    RandomExpression random = new RandomExpression(new Random(1));
    for (int i = 0; i < 500; i++) {
      var number = random.number(4);
      var truth = random.condition(4);
      String body =
          "write(%s); if %s then write(1) else write(0)".formatted(number.text(), truth.text());
      assertThat(run(program(body), "--memory", "5000").output())
          .as(body)
          .isEqualTo(printed(number.value()) + "\n" + (truth.value() ? 1 : 0) + "\n");
    }
  }

  private static String printed(Object number) {
    return number instanceof Float real
        ? Reals.SINGLE.print(Float.floatToIntBits(real))
        : number.toString();
  }

  @Test
  void aProgramDoesTheSameFromItsTextAndWithoutChecks() {
    Random random = new Random(2);
    for (int i = 0; i < 100; i++) {
      String source = RandomProgram.generate(random);
      Result direct = run(source);
      assertThat(direct.messages()).as(source).isEmpty();
      assertThat(InMemory.run(new Tvi(), quadruples(source), "")).as(source).isEqualTo(direct);
      assertThat(run(source, "--unchecked").output()).as(source).isEqualTo(direct.output());
    }
  }

  @Test
  void longChainsOfOperatorsCompile() {
    assertThat(run(program("write(0" + " + 1".repeat(100_000) + ")")).output())
        .isEqualTo("100000\n");
    String test = "(n = 1) or ".repeat(30_000) + "(n = 0)";
    assertThat(run(program("if " + test + " then write(n)")).output()).isEqualTo("N = 0\n");
  }

  @Test
  void everyKindOfNestingHasALimit() {
    Stream.of(
            "n := " + "(".repeat(3000),
            "n := " + "v[".repeat(3000),
            "if " + "not ".repeat(3000),
            "begin ".repeat(3000),
            "while n = 0 do ".repeat(3000))
        .forEach(
            body ->
                assertThat(run(program(body)).messages())
                    .contains("this is nested more than 2,000 levels deep"));
  }

  private static String program(String body) {
    return "program p (output); var n : integer; v : array [0..1] of integer; begin "
        + body
        + " end.";
  }

  private static Result run(String source, String... options) {
    return InMemory.run(new PascalTvi(), source, "", options);
  }

  private static String quadruples(String source) {
    Job job = new Job(new SourceText("random.pas", source), Settings.NONE);
    return new String(job.runOn(new PascalTvi()).objectCode().orElseThrow(), UTF_8);
  }
}
