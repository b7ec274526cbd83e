package translab.lab.handin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The folder with a class's work. Its layout is decided once. What does not fit the layout, such as
 * a late zip that the instructor added, is a submission of its own and is joined to no other.
 *
 * @param entries the files and folders in it
 * @param students the name for each id in a Canvas gradebook, if one is given
 */
public record Download(List<Path> entries, Map<String, String> students) {
  /** A loose file like this is taken for the instructor's own. */
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i).*\\.(csv|xlsx?|ods|json|txt|md|html?|log|ini|db)");

  public Layout layout() {
    if (entries.stream().anyMatch(MoodleNames::fits)) {
      return Layout.MOODLE;
    }
    List<Path> candidates =
        entries.stream().filter(entry -> !isDocument(entry) || CanvasNames.fits(entry)).toList();
    return new CanvasNames(students).explains(candidates) ? Layout.CANVAS : Layout.PLAIN;
  }

  /** The listener is told of the files that are nobody's. */
  public List<Submission> submissions(Layout layout, Consumer<String> skipped) {
    Predicate<Path> fits =
        entry ->
            layout == Layout.MOODLE
                ? MoodleNames.fits(entry)
                : layout == Layout.CANVAS && CanvasNames.fits(entry);
    List<Path> named = entries.stream().filter(fits).toList();
    List<Submission> all =
        new ArrayList<>(
            layout == Layout.MOODLE
                ? MoodleNames.submissions(named)
                : new CanvasNames(students).submissions(named));
    Set<String> taken =
        all.stream().map(Submission::name).collect(Collectors.toCollection(HashSet::new));
    entries.stream().filter(Files::isDirectory).map(Names::of).forEach(taken::add);
    for (Path entry : entries.stream().filter(fits.negate()).toList()) {
      String name = Names.of(entry);
      if (isDocument(entry)) {
        skipped.accept(name);
      } else {
        String stem = Unpacker.withoutSuffix(name);
        boolean isFree = !Files.isDirectory(entry) && taken.add(stem);
        all.add(Submission.plain(isFree ? stem : name, entry));
      }
    }
    all.sort(Comparator.comparing(Submission::name));
    return all;
  }

  private static boolean isDocument(Path entry) {
    return !Files.isDirectory(entry) && DOCUMENT.matcher(Names.of(entry)).matches();
  }
}
