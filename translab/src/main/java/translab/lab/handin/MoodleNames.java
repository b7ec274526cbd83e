package translab.lab.handin;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.lab.handin.Submission.Owner;
import translab.lab.handin.Submission.Part;

/**
 * The names that Moodle's {@code downloader.php} gives. A student has a folder for each way of
 * handing in, as in {@code Ada L_17_assignsubmission_file}, which before Moodle 4.1 ends in "_". In
 * a flat download, the name of each file follows that.
 */
final class MoodleNames {
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<prefix>(?<owner>.*?)(?:_(?<id>\\d+))?)"
              + "_assignsubmission_(?<way>[a-z0-9]+)(?:_(?<file>.*))?");

  private MoodleNames() {}

  static boolean fits(Path entry) {
    return NAME.matcher(Names.of(entry)).matches();
  }

  static List<Submission> submissions(List<Path> entries) {
    return entries.stream()
        .collect(groupingBy(entry -> parse(entry).group("prefix")))
        .values()
        .stream()
        .map(MoodleNames::submission)
        .toList();
  }

  private static Submission submission(List<Path> entries) {
    Matcher first = parse(entries.get(0));
    String prefix = first.group("prefix");
    String name =
        entries.stream()
            .filter(entry -> Files.isDirectory(entry) && parse(entry).group("way").equals("file"))
            .map(Names::of)
            .findFirst()
            .orElse(prefix);
    return new Submission(
        name,
        new Owner(Layout.MOODLE, first.group("owner"), Objects.toString(first.group("id"), "")),
        entries.stream().map(MoodleNames::part).toList(),
        false,
        prefix + "_assignsubmission_file_feedback.txt");
  }

  private static Part part(Path entry) {
    Matcher name = parse(entry);
    String file = Objects.toString(name.group("file"), "");
    return new Part(
        entry, name.group("way").equals("file") ? file : name.group("way") + "/" + file);
  }

  private static Matcher parse(Path entry) {
    Matcher name = NAME.matcher(Names.of(entry));
    if (!name.matches()) {
      throw new IllegalArgumentException(entry.toString());
    }
    return name;
  }
}
