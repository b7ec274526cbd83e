package translab.lab.handin;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import translab.lab.format.Lab;

/**
 * What the names in a submission say, apart from the work that was found in it.
 *
 * @param names of its files, folders and links, also in its archives
 */
record Signs(Lab lab, List<String> names) {
  static final String BRANCHES = ".git/packed-refs";
  private static final Pattern BRANCH =
      Pattern.compile(
          "(?:^|\\s|\\.git/)refs/(?:heads|remotes/[^/]+)/(?!HEAD|feedback)(\\S*[^\\s/])$",
          Pattern.MULTILINE);
  private static final Pattern MOODLE_OWNER = Pattern.compile("([^/]+_\\d+)_assignsubmission_");
  private static final Pattern OURS =
      Pattern.compile(
          "(^|/)(labs|examples|src|test|docs|target|benchmark|node_modules|\\.git|__MACOSX)/");

  void refuseIfAClass() throws Unusable {
    if (names.stream()
            .flatMap(name -> MOODLE_OWNER.matcher(name).results())
            .map(it -> it.group(1))
            .distinct()
            .count()
        > 1) {
      throw new Unusable(
          "has the work of several students",
          "unpack it if need be, and grade the folder that holds their folders");
    }
  }

  /** The first reason to think that the work is somewhere that the grader does not look. */
  Optional<Unusable> workElsewhere(List<Unpacker.Item> items) {
    return names.stream()
        .filter(this::mayHoldWork)
        .findFirst()
        .map(
            name ->
                new Unusable(
                    "has " + name + ", which was not marked", "see whether it is the work"))
        .or(this::emptyStart)
        .or(() -> otherBranch(items));
  }

  private boolean mayHoldWork(String path) {
    String name = FilenameUtils.getName(path).toLowerCase(Locale.ROOT);
    boolean isLikeTheAnswer =
        lab.answer()
            .filter(
                answer ->
                    !Names.original(name).equals(answer)
                        && (name.startsWith(FilenameUtils.getBaseName(answer))
                            || name.endsWith(lab.suffix())
                            || name.endsWith("text.html")))
            .isPresent();
    return !OURS.matcher(path).find()
        && (isLikeTheAnswer || FilenameUtils.isExtension(name, "diff", "patch"));
  }

  /** A link, or what git leaves of a folder that is a repository of its own. */
  private Optional<Unusable> emptyStart() {
    String folder = "work/" + lab.name();
    boolean isThere =
        names.stream().anyMatch(name -> name.endsWith(folder) || name.endsWith(folder + "/"));
    boolean hasFiles =
        names.stream().anyMatch(name -> name.contains(folder + "/") && !name.endsWith("/"));
    return isThere && !hasFiles
        ? Optional.of(new Unusable("has nothing in " + folder, "ask for the file from 'lab pack'"))
        : Optional.empty();
  }

  private Optional<Unusable> otherBranch(List<Unpacker.Item> items) {
    List<String> branches =
        Stream.concat(
                names.stream(),
                items.stream()
                    .filter(item -> item.path().endsWith(BRANCHES))
                    .map(item -> item.contents().text()))
            .flatMap(text -> BRANCH.matcher(text).results())
            .map(it -> it.group(1))
            .distinct()
            .sorted()
            .toList();
    return branches.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Unusable(
                "has the git branches " + String.join(", ", branches),
                "check out the one with the work"));
  }
}
