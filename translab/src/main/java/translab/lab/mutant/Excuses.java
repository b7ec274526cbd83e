package translab.lab.mutant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import translab.lab.format.Lab;
import translab.lab.system.Folders;
import translab.support.cli.Refusal;

/**
 * A lab's {@code survivors.txt}: the faults that no case should catch. A reason is followed by
 * indented lines {@code FILE | METHOD | TEXT IN THE LINE | TEXT IN THE CHANGE}. An empty or missing
 * part fits anything.
 */
record Excuses(List<Excuse> all) {
  static final String FILE = "survivors.txt";

  record Excuse(String line, List<String> parts) {
    boolean fits(Mutant mutant) {
      return mutant.path().endsWith("/" + part(0))
          && (part(1).isEmpty() || List.of(part(1).split(" +", -1)).contains(mutant.method()))
          && mutant.text().contains(part(2))
          && mutant.change().contains(part(3));
    }

    private String part(int number) {
      return number < parts.size() ? parts.get(number).strip() : "";
    }
  }

  static Excuses of(Lab lab) throws IOException, Refusal {
    Path file = lab.folder().resolve(FILE);
    List<String> lines =
        Files.exists(file)
            ? Folders.text(file).lines().filter(line -> !line.isBlank()).toList()
            : List.of();
    if (!lines.isEmpty() && isIndented(lines.get(0))) {
      throw new Refusal(file + " must give a reason before the indented lines");
    }
    return new Excuses(
        lines.stream()
            .filter(Excuses::isIndented)
            .map(line -> new Excuse(line.strip(), List.of(line.split("(?<= )\\|(?= |$)", 4))))
            .toList());
  }

  private static boolean isIndented(String line) {
    return Character.isWhitespace(line.charAt(0));
  }

  boolean cover(Mutant mutant) {
    return all.stream().anyMatch(excuse -> excuse.fits(mutant));
  }
}
