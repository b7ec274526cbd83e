package translab.lab.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubprocessTest {
  @TempDir Path folder;

  /** As in grading, where each thread copies a launcher and runs it. */
  @Test
  void aNewScriptRunsWhileOtherThreadsStartTheirs() throws IOException {
    List<String> names = IntStream.range(0, 500).mapToObj(number -> "script" + number).toList();
    assertThat(Parallel.map(names, 8, this::writeAndRun)).isEqualTo(names);
  }

  private String writeAndRun(String name) throws IOException {
    Path script = Files.writeString(folder.resolve(name), "#!/bin/sh\nprintf " + name);
    Folders.allow(script, /* toRun= */ true);
    return Subprocess.run(new ProcessBuilder(script.toString()), 60).output();
  }

  @Test
  void waitingIsLimitedByTheClockAndNotByProcessorTime() throws IOException {
    assertThat(Subprocess.run(new ProcessBuilder("sleep", "1.5"), 1).succeeded()).isTrue();
    var waiting =
        Subprocess.run(
            new ProcessBuilder("sleep", "600"), new Stopwatch(1, 2), process -> Optional.empty());
    assertThat(waiting.stopped()).hasValue("still waiting after 2 seconds");
  }

  @Test
  void workThatTheClockCutsShortGetsNoVerdict() {
    var busy = new ProcessBuilder("sh", "-c", "while :; do :; done");
    assertThatThrownBy(
            () -> Subprocess.run(busy, new Stopwatch(600, 2), process -> Optional.empty()))
        .isInstanceOf(Inconclusive.class);
  }
}
