package translab.lab.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
}
