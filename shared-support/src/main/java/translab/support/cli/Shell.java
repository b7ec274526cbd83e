package translab.support.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs command lines within this process, for the tests and the labs, and writes a transcript:
 *
 * <pre>
 * ## A remark.
 * $ minicalc sum.m &lt; sum.in
 * standard output, as it is
 * ! each line of standard error
 * [exit 3]
 * </pre>
 *
 * <p>{@code [no newline]} marks output that stops in mid-line. {@code cat FILE} shows a file.
 */
public record Shell(List<Command> commands, Path directory) {
  /** Keeps the transcript's remarks and commands, and fills in the results anew. */
  public String replay(String transcript) throws IOException {
    StringBuilder replayed = new StringBuilder();
    for (String line : transcript.lines().toList()) {
      if (line.startsWith("## ")) {
        replayed.append(line).append('\n');
      } else if (line.startsWith("$ ")) {
        replayed.append(line).append('\n').append(run(line.substring(2)));
      }
    }
    return replayed.toString();
  }

  /** What one command line does. Its words are separated by single spaces. */
  public String run(String line) throws IOException {
    List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
    String name = words.remove(0);
    if (name.equals("cat")) {
      Path file = directory.resolve(words.get(0));
      return Files.exists(file)
          ? whole(new String(Files.readAllBytes(file), UTF_8))
          : "[no such file]\n";
    }
    byte[] input = new byte[0];
    if (words.contains("<")) {
      input = Files.readAllBytes(directory.resolve(words.remove(words.indexOf("<") + 1)));
      words.remove("<");
    }
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(new ByteArrayInputStream(input), out, err, directory, false);
    int status = CommandLine.run(named(name), terminal, words.toArray(String[]::new)).code();
    String results =
        whole(out.toString(UTF_8))
            + whole(withoutJitWarning(err.toString(UTF_8)))
                .replaceAll("(?md)^", "! ")
                .replaceAll("(?md)^! $", "!")
            + (status == 0 ? "" : "[exit " + status + "]\n");
    return results
        .replaceAll("\\d+\\.\\d+ CPU seconds", "N CPU seconds")
        .replace("(translab) " + Help.version(), "(translab) VERSION");
  }

  /** A change to a machine switches the jit off, and that alone must fail no test or lab. */
  public static String withoutJitWarning(String messages) {
    return messages.replaceFirst("(?m)^.*: warning: the jit is off, .*\n", "");
  }

  private Command named(String name) {
    return commands.stream()
        .filter(command -> command.manual().name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no command " + name));
  }

  private static String whole(String text) {
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n[no newline]\n";
  }
}
