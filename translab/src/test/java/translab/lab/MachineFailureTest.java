package translab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.lab.system.Bubblewrap;
import translab.lab.system.Folders;
import translab.lab.system.Java;
import translab.lab.system.Limits;

/** What {@code lab grade} does on a machine that cannot grade. Each run has a JVM of its own. */
class MachineFailureTest {
  private Toy toy;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder);
    toy.write("class/ada/" + Toy.SOURCE, Toy.SOLVED);
  }

  /** Runs the command after some words of the shell, and gives its status and what it printed. */
  private String grade(String before, String javaOption, String sandbox) throws Exception {
    List<String> words = new ArrayList<>(List.of("sh", "-c", before + " \"$@\"", "sh"));
    words.addAll(Java.command(Java.ownClassPath(), Main.class.getName(), javaOption));
    words.addAll(List.of("grade", "toy-shout", "class", "-o", "marks.csv", "--sandbox", sandbox));
    Process process =
        new ProcessBuilder(words).directory(toy.root().toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(toy.root().resolve("marks.csv")).as(output).doesNotExist();
    return process.waitFor() + " " + output;
  }

  static final class Main {
    @SuppressWarnings("SystemOut")
    public static void main(String[] words) {
      Toy.Run run = new Toy(Path.of("").toAbsolutePath()).run(words);
      System.out.print(run.err());
      System.exit(run.status());
    }

    private Main() {}
  }

  @Test
  void aFullDiskStopsTheRun() throws Exception {
    assumeTrue(new Bubblewrap(List.of(), Limits.USUAL).problem().isEmpty(), "needs bubblewrap");
    Files.createDirectory(toy.root().resolve("small"));
    String small = "TMPDIR=$PWD/small bwrap --dev-bind / / --size 100000 --tmpfs \"$PWD/small\"";
    assertThat(grade(small, "-ea", "off")).startsWith("2 ").contains("has less than 32 MiB free");
  }

  @Test
  void withoutBubblewrapNothingIsGraded() throws Exception {
    assertThat(grade("PATH=/nowhere", "-ea", "auto"))
        .startsWith("2 ")
        .contains("sudo apt install bubblewrap", "--sandbox off");
    toy.write(
        "tools/bwrap",
        "#!/bin/sh\necho 'bwrap: setting up uid map: Permission denied' >&2; exit 1");
    Folders.allow(toy.root().resolve("tools/bwrap"), true);
    assertThat(grade("PATH=$PWD/tools", "-ea", "require"))
        .startsWith("2 ")
        .contains("the reason: bwrap: setting up uid map: Permission denied", "apparmor_parser");
  }

  @Test
  void onWindowsItSaysToUseWsl() throws Exception {
    assertThat(grade("", "-Dos.name=Windows 11", "off"))
        .startsWith("2 ")
        .contains("run them in WSL");
  }
}
