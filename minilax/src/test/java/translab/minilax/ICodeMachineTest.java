package translab.minilax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import translab.support.machine.Console;
import translab.support.machine.Machine;
import translab.support.machine.Machine.Frame;
import translab.support.machine.Program;
import translab.support.machine.Shape;
import translab.support.machine.SourceMap;
import translab.support.testing.Examples;

/** What a debugger sees. */
class ICodeMachineTest {
  private static Program example(String name) {
    String source = Examples.text(Path.of("examples", name + ".mlx"));
    return PropertiesTest.translate(new MiniLax(), source).program().orElseThrow();
  }

  private static Console into(ByteArrayOutputStream output) {
    return new Console(() -> Console.END, output);
  }

  @Test
  void theStaticLinkPassesOverTheCaller() {
    Program program = example("links");
    Machine machine = program.start(into(new ByteArrayOutputStream()));
    while (machine.frames().size() < 6) {
      machine.run(1);
    }
    List<Frame> frames = machine.frames();
    assertThat(frames)
        .map(frame -> program.sourceMap().routineAt(frame.pc()).orElseThrow().name())
        .containsExactly("show", "detour", "outer", "outer", "outer", "links");
    assertThat(frames.get(0).dynamicLink()).isEqualTo(frames.get(1).base());
    assertThat(frames.get(0).staticLink()).isEqualTo(frames.get(2).base());
    assertThat(machine.word(frames.get(2).base() + 3)).isEqualTo(3);
  }

  @Test
  void flowForetellsTheNumberOfFrames() {
    Machine machine = example("factorial").start(into(new ByteArrayOutputStream()));
    int depth = 1;
    while (!machine.halted()) {
      assertThat(machine.frames()).hasSize(depth);
      depth += machine.flow() == Machine.Flow.CALL ? 1 : 0;
      depth -= machine.flow() == Machine.Flow.RETURN ? 1 : 0;
      machine.run(1);
    }
    assertThat(depth).isZero();
  }

  @Test
  void aCopyIsNotDisturbedByItsOriginal() {
    var first = new ByteArrayOutputStream();
    var second = new ByteArrayOutputStream();
    Machine original = example("queens").start(into(first));
    original.run(1000);
    Machine copy = original.copy(into(second));
    original.run(Long.MAX_VALUE);
    copy.run(Long.MAX_VALUE);
    assertThat(second.toString(UTF_8)).isEqualTo(first.toString(UTF_8)).endsWith("   92\n");
    assertThat(copy.steps()).isEqualTo(original.steps());
  }

  @Test
  void theSourceMapDescribesVariables() {
    SourceMap map = example("weather").sourceMap();
    SourceMap.Routine main = map.routineAt(0).orElseThrow();
    Shape row = new Shape.Array(1, 2, Shape.Scalar.REAL);
    assertThat(main.variables())
        .startsWith(
            new SourceMap.Variable("chance", 3, new Shape.Array(1, 2, row), false),
            new SourceMap.Variable("today", 7, row, false));
    assertThat(map.routineAt(main.end()).orElseThrow().variables())
        .startsWith(
            new SourceMap.Variable("v", 3, row, true),
            new SourceMap.Variable("first", 4, Shape.Scalar.REAL, false));
  }

  @Test
  void eachInstructionHasItsSourceAndAnExplanation() {
    Program program =
        PropertiesTest.translate(
                new MiniLax(), "PROGRAM p; DECLARE v: ARRAY [2..3] OF REAL BEGIN v [3] := 1 END.")
            .program()
            .orElseThrow();
    Machine machine = program.start(into(new ByteArrayOutputStream()));
    assertThat(program.lines())
        .map(l -> l.span().text() + " | " + l.text() + " | " + machine.explanation(l.address()))
        .containsExactly(
            "p | ENT 2 | reserve 2 cells for local variables",
            "v | LDA 0 3 | push the address of cell 3 of this frame",
            "3 | LDC 1 3 | push the integer 3",
            "3 | CHK 2 3 | stop unless the integer on top is within 2..3",
            "3 | LDC 1 2 | push the integer 2",
            "3 | SUB | pop two integers and push the lower minus the upper",
            "v [3] | IXA 1 | pop an index, and add 1 times it to the address on top",
            "1 | LDC 1 1 | push the integer 1",
            "1 | FLT | turn the integer on top into a real",
            "v [3] := 1 | STI | pop a value and an address, and store the value there",
            "END | RET | remove this frame and return to the caller");
  }
}
