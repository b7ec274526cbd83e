package translab.lab.handin;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.lab.handin.Submission.Owner;
import translab.lab.handin.Submission.Part;

/**
 * The names that Canvas's {@code content_zipper.rb} gives: the student or the group, perhaps LATE,
 * the student's id, the id of the upload, and the file's name, as in {@code ada_LATE_12_345_a.zip}.
 * An anonymous one is like {@code anon_Xy3Zq_345_a.zip}, and typed text {@code ada_12_text.html}.
 *
 * @param students the name for each id, if there is a gradebook
 */
record CanvasNames(Map<String, String> students) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?:(?<late>LATE_)?(?<anonymous>anon_[A-Za-z0-9]+)"
              + "|(?<owner>.*?)(?<lateToo>_(?i:late))?_(?<id>[1-9]\\d*))"
              + "_(?:(?<upload>[1-9]\\d*)_(?<file>.+)|(?:text|link)\\.html)");
  private static final Pattern NUMBERED =
      Pattern.compile("(?s)([1-9]\\d*)_(.+)|(?:text|link)\\.html");

  /** The upload is null for typed text. */
  private record Name(
      Path path, String owner, boolean late, String id, String upload, String file) {
    String student() {
      return owner.isEmpty() ? id : owner + "_" + id;
    }

    Name withId(String other) {
      return new Name(path, owner, late, other, upload, file);
    }

    /** The same name, if the first number in it belongs to the name of a group. */
    Optional<Name> shifted() {
      Matcher rest = NUMBERED.matcher(file);
      return late || upload == null || id.startsWith("anon") || !rest.matches()
          ? Optional.empty()
          : Optional.of(
              new Name(
                  path,
                  student(),
                  false,
                  upload,
                  rest.group(1),
                  Objects.toString(rest.group(2), file)));
    }
  }

  static boolean fits(Path entry) {
    return !Files.isDirectory(entry) && NAME.matcher(Names.of(entry)).matches();
  }

  /**
   * Other names can look like Canvas's: {@code lab_1_20231234_ada.zip} would be from the student
   * "lab", and so would everyone's. In a real download, most pieces of work have their own name.
   */
  boolean explains(List<Path> entries) {
    List<List<Name>> groups = groups(entries.stream().filter(CanvasNames::fits).toList());
    long fitting = groups.stream().mapToLong(List::size).sum();
    long owners =
        groups.stream()
            .map(names -> names.get(0))
            .map(name -> name.owner().isEmpty() ? name.id() : name.owner())
            .distinct()
            .count();
    long pieces = groups.stream().mapToLong(CanvasNames::piecesOfWork).sum();
    boolean allKnown = groups.stream().allMatch(names -> isKnown(names.get(0)));
    return 2 * fitting >= entries.size() && fitting > 0 && (2 * owners > pieces || allKnown);
  }

  /** Each archive could be one, and so could each file whose name is repeated. */
  private static long piecesOfWork(List<Name> names) {
    return Collections.max(
        names.stream()
            .collect(
                groupingBy(name -> Unpacker.isArchive(name.file()) ? "" : name.file(), counting()))
            .values());
  }

  List<Submission> submissions(List<Path> files) {
    return groups(files).stream().map(CanvasNames::submission).toList();
  }

  private List<List<Name>> groups(List<Path> files) {
    return files.stream()
        .map(CanvasNames::parse)
        .collect(groupingBy(Name::student))
        .values()
        .stream()
        .map(this::withGroupNumber)
        .toList();
  }

  /**
   * {@code group_1_12_345_a.zip} is from "group_1", but {@code ada_12_345_2026_a.zip} is from
   * "ada". Either reading keeps the same files together. A gradebook decides, unless it has both
   * ids; without one, only the name in the CSV depends on it.
   */
  private List<Name> withGroupNumber(List<Name> names) {
    List<Name> shifted = names.stream().flatMap(name -> name.shifted().stream()).toList();
    boolean possible =
        shifted.size() == names.size() && shifted.stream().map(Name::id).distinct().count() == 1;
    Name first = names.get(0);
    if (!possible || isKnown(first)) {
      return names;
    } else if (students.isEmpty()) {
      return names.size() > 1 || first.id().length() <= 2 ? shifted : names;
    }
    String other = shifted.get(0).id();
    if (students.containsKey(first.id()) && students.containsKey(other)) {
      return names.stream().map(name -> name.withId(first.id() + "-or-" + other)).toList();
    }
    return students.containsKey(other) ? shifted : names;
  }

  private boolean isKnown(Name name) {
    return students.containsKey(name.id())
        && Names.letters(students.get(name.id())).equals(Names.letters(name.owner()));
  }

  /** Canvas shows feedback under the name of the upload, so that for a zip must be a zip. */
  private static Submission submission(List<Name> names) {
    Name first = names.get(0);
    Name upload =
        names.stream()
            .filter(name -> name.upload() != null)
            .min(Comparator.comparing(name -> !name.file().matches("(?i).*\\.(zip|jj|java|txt)")))
            .orElse(first);
    String suffix = upload.file().toLowerCase(Locale.ROOT).endsWith(".zip") ? ".zip" : ".txt";
    return new Submission(
        first.student(),
        new Owner(Layout.CANVAS, first.owner(), first.id()),
        names.stream().map(name -> new Part(name.path(), name.file())).toList(),
        names.stream().anyMatch(Name::late),
        first.student() + "_" + upload.upload() + "_feedback" + suffix);
  }

  private static Name parse(Path file) {
    Matcher name = NAME.matcher(Names.of(file));
    if (!name.matches()) {
      throw new IllegalArgumentException(file.toString());
    }
    return new Name(
        file,
        Objects.toString(name.group("owner"), ""),
        name.group("late") != null || name.group("lateToo") != null,
        Objects.toString(name.group("anonymous"), name.group("id")),
        name.group("upload"),
        Objects.toString(name.group("file"), "text.html"));
  }
}
