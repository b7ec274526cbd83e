package translab.minic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.support.cli.Driver;
import translab.support.cli.Shell;

/** An output name that the user did not give replaces only an earlier output. */
class DefaultOutputTest {
  @TempDir Path folder;

  @Test
  void assembly() throws IOException {
    check("mini-c", "notes.s", "buy milk\n");
    check("mini-cc -S", "notes.s", "\t.globl main\nmain:\tret\n");
  }

  @Test
  void objectFilesAndPrograms() throws IOException {
    assumeTrue(
        System.getProperty("os.name").equals("Linux")
            && System.getProperty("os.arch").equals("amd64"));
    check("mini-cc -c", "notes.o", "buy milk\n");
    check("mini-cc", "notes", "buy milk\n");
    check("mini-cc", "notes", "#!/bin/sh\ncat notes.txt\n");
  }

  private void check(String command, String output, String text) throws IOException {
    Shell shell = new Shell(List.of(new Driver(new MiniC()), new MiniCc()), folder);
    Files.writeString(folder.resolve("notes.c"), "int main(void) { return 0; }\n");
    Path file = Files.writeString(folder.resolve(output), text);
    assertThat(shell.run(command + " notes.c"))
        .contains("will not write over '" + output + "'")
        .endsWith("[exit 2]\n");
    assertThat(file).hasContent(text);

    assertThat(shell.run(command + " -o " + output + " notes.c")).isEmpty();
    assertThat(shell.run(command + " notes.c")).isEmpty();
  }
}
