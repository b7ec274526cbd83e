package translab.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the repository. */
record Page(Path file, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```(\\w*)\n(.*?)^ *```$");

  static Page at(Path file) {
    try {
      return new Page(file, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The README, each module's README, and the docs. */
  static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      Stream<Path> readmes =
          Stream.concat(Stream.of(ROOT), modules().stream()).map(at -> at.resolve("README.md"));
      return Stream.concat(readmes, docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .filter(Files::exists)
          .map(Page::at)
          .toList();
    }
  }

  static List<Path> modules() throws IOException {
    return firstGroups("<module>(.*)</module>", Files.readString(ROOT.resolve("pom.xml")))
        .map(ROOT::resolve)
        .toList();
  }

  String name() {
    return ROOT.relativize(file).toString();
  }

  /** The contents of the fenced blocks in one language, without the fence's own indentation. */
  List<String> blocks(String language) {
    return BLOCK
        .matcher(text)
        .results()
        .filter(block -> block.group(2).equals(language))
        .map(block -> block.group(3).replaceAll("(?m)^" + block.group(1), ""))
        .toList();
  }

  /** The targets of the links and images that stay within the repository. */
  List<String> links() {
    return firstGroups("]\\(([^)\\s]+)\\)", prose().replaceAll("`[^`\n]*`", ""))
        .filter(target -> !target.matches("[a-z]+:.*"))
        .toList();
  }

  /** What a link can have after its '#'. */
  List<String> anchors() {
    return firstGroups("(?m)^#+ (.*)", prose())
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private String prose() {
    return BLOCK.matcher(text).replaceAll("");
  }

  static Stream<String> firstGroups(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1));
  }
}
