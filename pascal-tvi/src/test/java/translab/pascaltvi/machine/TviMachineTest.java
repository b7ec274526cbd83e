package translab.pascaltvi.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import translab.pascaltvi.PascalTvi;
import translab.pascaltvi.RandomProgram;
import translab.pascaltvi.Tvi;
import translab.pascaltvi.machine.Opcode.Slot;
import translab.support.cli.InMemory;
import translab.support.machine.Console;
import translab.support.machine.Fault;
import translab.support.machine.Machine;
import translab.support.machine.Machine.Frame;
import translab.support.machine.Program;
import translab.support.machine.SourceMap.Routine;
import translab.support.machine.SourceMap.Variable;
import translab.support.source.SourceText;
import translab.support.testing.Examples;
import translab.support.tool.Job;
import translab.support.tool.Settings;

/** What the debugger and the workbench see of the machine, and what it does with bad code. */
class TviMachineTest {
  private static final int LINES = 12;

  private final Program queens = compile(Examples.text(Path.of("examples/queens.pas")));

  @Test
  void flowPredictsTheNumberOfFrames() {
    Machine machine = compile(RandomProgram.generate(new Random(5))).start(console());
    int calls = 0;
    for (Machine running : List.of(machine, queens.start(console()))) {
      while (!running.halted() && running.steps() < 20_000) {
        int change =
            switch (running.flow()) {
              case CALL -> 1;
              case RETURN -> -1;
              case OTHER -> 0;
            };
        int before = running.frames().size();
        running.run(1);
        assertThat(running.frames()).hasSize(before + change);
        calls += Math.max(0, change);
      }
    }
    assertThat(calls).isGreaterThan(100);
  }

  @Test
  void framesAndTheSourceMapLeadToTheVariables() {
    Machine machine = queens.start(console());
    while (machine.frames().size() < 3) {
      machine.run(1);
    }
    List<String> seen = new ArrayList<>();
    for (Frame frame : machine.frames()) {
      Routine routine = queens.sourceMap().routineAt(frame.pc()).orElseThrow();
      Variable first = routine.variables().get(0);
      int word = machine.word(frame.base() + first.offset());
      int value = first.indirect() ? machine.word(word) : word;
      seen.add(routine.name() + "." + first.name() + "=" + value);
    }
    assertThat(seen).containsExactly("mark.row=1", "place.row=1", "main.n=4");
  }

  /** A student's compiler may forget to backpatch. */
  @Test
  void aJumpWithNoTargetIsAFault() {
    Quadruple[] code = {Quadruple.of(Opcode.GOTO, Operand.OPEN), Quadruple.of(Opcode.EXIT)};
    Machine machine = new TviMachine(code, new int[] {1, 2}, 10, console());
    assertThatThrownBy(() -> machine.run(10))
        .isInstanceOf(Fault.class)
        .hasMessage("the program runs past its last instruction");
    assertThat(machine.steps()).isEqualTo(1);
  }

  @Test
  void aCopyGoesOnByItself() {
    Machine original = queens.start(console());
    original.run(300);
    var output = new ByteArrayOutputStream();
    Machine copy = original.copy(new Console(() -> Console.END, output));
    original.run(Long.MAX_VALUE);
    copy.run(Long.MAX_VALUE);
    assertThat(output.toString(UTF_8)).isEqualTo(Examples.text(Path.of("examples/queens.out")));
    assertThat(copy.steps()).isEqualTo(original.steps());
  }

  @Test
  void everyInstructionHasItsSourceAndAnExplanation() {
    Machine machine = queens.start(console());
    List<String> lines = new ArrayList<>();
    for (int address : queens.sourceMap().addresses()) {
      String source = queens.sourceMap().spanAt(address).text();
      lines.add(source + " | " + machine.explanation(address));
    }
    assertThat(lines)
        .contains(
            "row + col | set cell FP+4 to the cell that cell FP+0 points to"
                + " plus the cell that cell FP+1 points to",
            "place(1) | call PLACE: its frame starts at END, where its arguments are",
            "end | stop the program");
  }

  @Test
  void anyCodeThatLoadsEndsWellOrInAFault() {
    Random random = new Random(3);
    Set<Integer> statuses = new HashSet<>();
    for (int i = 0; i < 1500; i++) {
      StringBuilder code = new StringBuilder("CODE\n");
      for (int line = 0; line < LINES; line++) {
        code.append(line + ": " + (line == 4 ? "PROCBEGIN main" : instruction(random)) + "\n");
      }
      String[] limits = {"--memory", "16", "--max-steps", "2000"};
      statuses.add(InMemory.run(new Tvi(), code.toString(), "1 -2 3.5", limits).status());
    }
    assertThat(statuses).containsExactlyInAnyOrder(0, 3);
  }

  private static String instruction(Random random) {
    List<Opcode> opcodes = List.of(Opcode.values());
    Opcode opcode = opcodes.get(random.nextInt(opcodes.size()));
    if (opcode == Opcode.PROCBEGIN) {
      return "call main";
    }
    StringBuilder text = new StringBuilder(opcode.spelling);
    for (Slot slot : opcode.slots) {
      text.append(' ').append(operand(slot, random));
    }
    return text.toString();
  }

  private static String operand(Slot slot, Random random) {
    int number = random.nextInt(20) == 0 ? Integer.MAX_VALUE : random.nextInt(10);
    String[] prefixes = {"_", "%", "^_", "^%", "@_", "@%", "", "-"};
    return switch (slot) {
      case INTEGER, REAL, BITS -> prefixes[random.nextInt(8)] + number;
      case CELL -> prefixes[random.nextInt(4)] + number;
      case LABEL -> String.valueOf(random.nextInt(LINES));
      case COUNT -> String.valueOf(number);
      case PROCEDURE -> "main";
      case TEXT -> "\"text\"";
    };
  }

  private static Program compile(String source) {
    Job job = new Job(new SourceText("test.pas", source), Settings.NONE);
    return job.runOn(new PascalTvi()).program().orElseThrow();
  }

  private static Console console() {
    return new Console(() -> Console.END, new ByteArrayOutputStream());
  }
}
