package translab.support.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;

/** An output file that the user did not name may replace only what the command wrote earlier. */
public final class DefaultOutput {
  private static final int SAMPLE_BYTES = 1024;

  private DefaultOutput() {}

  /**
   * Refuses the name if a file has it, unless that file is empty or passes the test.
   *
   * @param isOutput is given one character for each byte; of a long file, only its start and end
   */
  public static void check(Disk disk, String name, Predicate<String> isOutput) throws Refusal {
    Path file = disk.path(name);
    try {
      if (Files.isRegularFile(file) && Files.size(file) > 0 && !isOutput.test(startAndEnd(file))) {
        throw refusal(name);
      }
    } catch (IOException e) {
      throw new Refusal("cannot read '" + name + "': " + Disk.cause(e));
    }
  }

  public static Refusal refusal(String name) {
    return new Refusal(
        "will not write over '%s', which does not look like this command's output; move it, or use -o"
            .formatted(name));
  }

  private static String startAndEnd(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(SAMPLE_BYTES), ISO_8859_1);
      in.skipNBytes(Math.max(0, Files.size(file) - 2 * SAMPLE_BYTES));
      return start + new String(in.readAllBytes(), ISO_8859_1);
    }
  }
}
