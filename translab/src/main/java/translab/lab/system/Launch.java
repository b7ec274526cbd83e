package translab.lab.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A command to run, and the files that a {@link Sandbox} must let it use.
 *
 * @param input the file that is its standard input, if it has any
 * @param readable what it may read, beside the system's own programs
 * @param writable scratch folders
 */
public record Launch(
    List<String> words,
    Path directory,
    Optional<Path> input,
    List<Path> readable,
    List<Path> writable) {

  /** Options in these could conflict with ours, and Java reports them on standard error. */
  private static final List<String> JAVA_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  Launch withWords(List<String> others) {
    return new Launch(others, directory, input, readable, writable);
  }

  /** The command line, after the words of a program that is to start it. */
  ProcessBuilder builder(List<String> prefix, Limits limits) {
    List<String> line = new ArrayList<>(prefix);
    line.addAll(words);
    if (words.get(0).equals(Java.PROGRAM)) {
      line.add(prefix.size() + 1, "-Xmx" + limits.megabytesOfMemory() / 2 + "m");
    }
    ProcessBuilder builder = new ProcessBuilder(line).directory(directory.toFile());
    input.ifPresent(file -> builder.redirectInput(file.toFile()));
    if (words.get(0).equals(Java.PROGRAM)) {
      builder.environment().keySet().removeAll(JAVA_VARIABLES);
    }
    return builder;
  }
}
