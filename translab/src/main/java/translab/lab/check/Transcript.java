package translab.lab.check;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Quotation;

/**
 * One of a module's tests in {@code src/test/cases}: commands, and all that they print.
 *
 * @param name its path there, without the suffix
 * @param files those of its folder that its commands may need
 * @param compared gives the part of a transcript that must stay the same
 */
record Transcript(String name, String text, Sources files, UnaryOperator<String> compared) {
  private static final String SUFFIX = ".expected";

  static List<Transcript> readAll(Path folder, UnaryOperator<String> compared) throws IOException {
    Sources all = Sources.readAll(folder, List.of(folder));
    List<Transcript> transcripts = new ArrayList<>();
    for (String path : all.where(each -> each.endsWith(SUFFIX)).paths()) {
      String text = all.get(path).text();
      String name = FilenameUtils.removeExtension(path);
      transcripts.add(new Transcript(name, text, filesFor(path, text, all), compared));
    }
    return transcripts;
  }

  /** Copying a whole folder for each would be slow, so the programs of the others are left out. */
  private static Sources filesFor(String path, String text, Sources all) {
    Sources folder = all.under(FilenameUtils.getPath(path));
    return folder.where(
        file -> {
          String stem = FilenameUtils.removeExtension(file);
          boolean ofAnother = folder.paths().contains(stem + SUFFIX) && !text.contains(stem);
          return !ofAnother && !file.endsWith(SUFFIX);
        });
  }

  boolean needsOnly(Set<String> commands) {
    return commandLines()
        .map(line -> line.split(" ", -1)[1])
        .allMatch(command -> command.equals("cat") || commands.contains(command));
  }

  /** The job has the commands only, and not what they must print. */
  Batch.Job job() {
    return new Batch.Job(files, List.of(), Bytes.of(commandLines().collect(joining("\n"))));
  }

  /** How the output of the job differs from the transcript, if it does. */
  Optional<String> difference(String output) {
    String expected = compared.apply(text.replaceAll("(?m)^## .*\n", ""));
    String actual = compared.apply(output);
    int line = Judge.firstDifference(expected.lines(), actual.lines());
    return line == 0
        ? Optional.empty()
        : Optional.of(Quotation.of("before:", expected, line) + Quotation.of("now:", actual, line));
  }

  /**
   * Leaves out messages, listings and trees, which a right solution may change. That leaves each
   * exit status, and the output of each command with no other options than those of {@code run}.
   */
  static String behaviour(String text, List<String> run) {
    StringBuilder kept = new StringBuilder();
    boolean runs = false;
    for (String line : text.lines().toList()) {
      if (line.startsWith("$ ")) {
        runs =
            line.startsWith("$ " + run.get(0) + " ")
                && Stream.of(line.split(" ", -1))
                    .allMatch(word -> !word.startsWith("-") || run.contains(word));
      }
      if (line.startsWith("$ ")
          || line.startsWith("[exit ")
          || (runs && !line.matches("!( .*)?"))) {
        kept.append(line).append('\n');
      }
    }
    return kept.toString();
  }

  private Stream<String> commandLines() {
    return text.lines().filter(line -> line.startsWith("$ "));
  }
}
