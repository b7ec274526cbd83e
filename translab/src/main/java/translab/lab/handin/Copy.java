package translab.lab.handin;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.lab.format.Checkout;
import translab.lab.format.Origin;
import translab.lab.format.Sources;

/**
 * A folder of a submission that holds modules: a clone, a handout, a started lab or a packed file.
 *
 * @param folder its path, which is empty or ends in a slash
 * @param files by their paths from that folder
 */
record Copy(String folder, Sources files) {
  private static final Pattern SOURCE = Pattern.compile("(?s)(|.*?/)([^/]+)/src/main/.+");
  private static final Pattern LAB = Pattern.compile("([^/]+)/labs/([^/]+)/lab\\.properties");
  private static final Pattern VERSION_OF_A_POM =
      Pattern.compile("<version>([\\d.]+)</version>\\s*</parent>");

  /** What a lab starts with lies at a module's paths, but is no copy. */
  private static final Pattern START = Pattern.compile("/labs/[^/]+/start/$");

  /** Those that have sources of one of the modules. */
  static List<Copy> allIn(Sources files, List<String> modules) {
    return files.paths().stream()
        .map(SOURCE::matcher)
        .filter(path -> path.matches() && modules.contains(path.group(2).toLowerCase(Locale.ROOT)))
        .map(path -> path.group(1))
        .filter(folder -> !START.matcher(folder).find())
        .distinct()
        .map(folder -> new Copy(folder, files.under(folder)))
        .toList();
  }

  /** Whether a file of the submission lies in one of this copy's modules. */
  boolean holds(String path, Set<String> modules) {
    int slash = path.indexOf('/', folder.length());
    if (!path.startsWith(folder) || slash < 0) {
      return false;
    }
    String module = path.substring(folder.length(), slash);
    return modules.contains(module.toLowerCase(Locale.ROOT))
        && !files.under(module + "/src/main/").isEmpty();
  }

  /** The labs that it has, or that it was packed for. */
  Set<String> labs() {
    Set<String> labs = new TreeSet<>();
    files.paths().stream()
        .map(LAB::matcher)
        .filter(Matcher::matches)
        .forEach(lab -> labs.add(lab.group(1) + "-" + lab.group(2)));
    origin().lab().ifPresent(labs::add);
    return labs;
  }

  /** Before there was an {@link Origin}, the version stood in every pom. */
  Optional<String> release(String module) {
    return origin()
        .version()
        .or(
            () ->
                VERSION_OF_A_POM
                    .matcher(text(module + "/pom.xml"))
                    .results()
                    .map(it -> it.group(1))
                    .findFirst());
  }

  /** Whether git was told to leave out the folder in which labs are started. */
  boolean ignoresWork() {
    return text(".gitignore").lines().anyMatch(line -> line.matches("/?work/?"))
        && files.under("work/").isEmpty();
  }

  /**
   * A module that comes with its pom.xml is complete, so a file that it lacks was deleted. Class
   * files are never taken: where a handout had them, our sources are used.
   */
  Sources over(Sources handout, List<String> modules) throws Unusable {
    Sources own = new Spellings(handout).corrected(files);
    Sources work = handout;
    for (String module : modules) {
      List<String> place = List.of(module + "/" + Checkout.SOURCES);
      Sources theirs = own.within(place);
      boolean complete =
          !theirs.isEmpty()
              && files.paths().contains(module + "/pom.xml")
              && theirs.paths().stream().noneMatch(Checkout::isStandIn);
      work =
          (complete ? work.without(place) : work)
              .with(theirs.where(path -> !Checkout.isStandIn(path)));
    }
    return work;
  }

  private Origin origin() {
    return Origin.parse(text(Origin.FILE));
  }

  private String text(String path) {
    return files.paths().contains(path) ? files.get(path).text() : "";
  }
}
