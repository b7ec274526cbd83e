package translab.triangle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import translab.support.machine.Machine;
import translab.support.machine.Program;
import translab.support.machine.SourceMap;
import translab.support.tool.Settings;

class SourceMapTest {
  @Test
  void aDebuggerFindsTheLivingVariablesOfEachCall() {
    Program program =
        Tools.compile(
                """
                let var total: Integer;
                    proc add(n: Integer, var sum: Integer) ~
                      begin
                        let var gone: Integer in gone := 9;
                        let const double ~ 2 * n in putint(sum + double)
                      end
                in begin total := 5; add(3, var total) end
                """,
                Settings.NONE)
            .program()
            .orElseThrow();
    Machine machine = program.start(Tools.console("", new ByteArrayOutputStream()));
    while (!machine.instruction(machine.pc()).endsWith("putint")) {
      machine.run(1);
    }
    List<String> seen = new ArrayList<>();
    for (Machine.Frame frame : machine.frames()) {
      SourceMap.Routine routine = program.sourceMap().routineAt(frame.pc()).orElseThrow();
      seen.add(routine.name() + " at " + program.sourceMap().spanAt(frame.pc()).text());
      for (SourceMap.Variable variable : routine.variables()) {
        if (variable.start() <= frame.pc() && frame.pc() < variable.end()) {
          int word = machine.word(frame.base() + variable.offset());
          seen.add(variable.name() + "=" + (variable.indirect() ? machine.word(word) : word));
        }
      }
    }
    assertThat(seen)
        .containsExactly(
            "add at putint(sum + double)",
            "n=3",
            "sum=5",
            "double=6",
            "the main program at add(3, var total)",
            "total=5");
  }
}
