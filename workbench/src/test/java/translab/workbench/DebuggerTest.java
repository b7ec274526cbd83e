package translab.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import translab.prettyc.CFormatter;
import translab.support.debug.CallStack;
import translab.support.debug.Session;
import translab.support.debug.Session.Move;
import translab.support.debug.Session.Stop;
import translab.support.debug.Value;
import translab.support.machine.Console;
import translab.support.source.SourceText;
import translab.support.testing.Cases;
import translab.support.tool.Job;
import translab.support.tool.Settings;
import translab.support.tool.Tool;
import translab.support.tool.Translation;

/** The debugger on the real machines. This is the one module that sees them all. */
class DebuggerTest {
  @TestFactory
  Stream<DynamicTest> transcripts() {
    return Cases.of(Languages.all().stream().map(Language::tool).toArray(Tool[]::new));
  }

  static Stream<Example> compiledExamples() throws IOException {
    return Example.all().stream()
        .filter(example -> example.language().tool().role().compiles())
        .filter(example -> !(example.language().tool() instanceof CFormatter));
  }

  private static Session start(Example example, Output output) {
    SourceText source = new SourceText(example.name(), example.text());
    Translation translation = new Job(source, Settings.NONE).runOn(example.language().tool());
    var input = Console.inputOf(example.input());
    return new Session(translation.program().orElseThrow(), source, input, output);
  }

  private static Stop make(Session session, Move move) {
    session.begin(move);
    return session.proceed(Integer.MAX_VALUE);
  }

  private static List<Object> picture(Session session) {
    CallStack calls = session.callStack();
    return List.of(
        session.machine().steps(),
        session.machine().registers(),
        session.written(),
        List.copyOf(calls.frames()),
        calls.frames().stream()
            .flatMap(f -> calls.variables(f).stream())
            .map(Value::text)
            .toList());
  }

  @ParameterizedTest
  @MethodSource("compiledExamples")
  void goingBackRetracesEachStep(Example example) {
    Output output = new Output();
    Session session = start(example, output);
    List<List<Object>> pictures = new ArrayList<>();
    do {
      pictures.add(0, picture(session));
    } while (make(session, Move.LINE) == Stop.ARRIVED && pictures.size() < 40);
    for (List<Object> earlier : pictures) {
      session.backLine();
      assertThat(picture(session)).isEqualTo(earlier);
    }
    output.truncate(0);
    assertThat(make(session, Move.CONTINUE)).isEqualTo(Stop.HALTED);
    assertThat(output.text()).isEqualTo(example.output());
  }

  @ParameterizedTest
  @MethodSource("compiledExamples")
  void goingBackOverCallsRetracesEachStepOverCalls(Example example) {
    Session session = start(example, new Output());
    List<Long> times = new ArrayList<>();
    while (make(session, Move.OVER) == Stop.ARRIVED && times.size() < 20) {
      times.add(0, session.machine().steps());
    }
    for (long earlier : times) {
      session.backOver();
      assertThat(session.machine().steps()).isEqualTo(earlier);
    }
  }

  @Test
  void endlessOutputKeepsOnlyItsEndAndCanStillBeTakenBack() {
    Run run =
        Translators.analyse("miniloop", "", "while 1 do print(\"0123456789\");", false).start("");
    run.begin("CONTINUE");
    run.proceed(300_000);
    assertThat(run.isOutputCut()).isTrue();
    run.back(true);
    assertThat(run.output()).hasSize(1 << 16).endsWith("01234567890123456789");
  }
}
