package translab.lab.handin;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import translab.lab.format.Checkout;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.support.text.Text;

/**
 * Places files that came without their module's folder, such as a {@code src} alone or a few
 * changed files. Java and grammars go by what they declare, and any other file by its name.
 *
 * @param module the lab's own
 * @param base the sources that the files are put among
 */
record LooseFiles(String module, List<String> modules, Sources base) {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");
  private static final Pattern TESTING =
      Pattern.compile("(?m)^import (static )?(org\\.junit|org\\.assertj|net\\.jqwik)");
  private static final Pattern PARSER = Pattern.compile("PARSER_BEGIN\\s*\\(\\s*(\\w+)");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:[a-z-]+ +)*?(?:class|interface|enum|record) +(\\w+)");

  static boolean isCode(String name) {
    return Names.original(name).matches("(?is).*\\.(java|jj)");
  }

  static boolean isTest(String path, Bytes contents) {
    return path.endsWith(".java")
        && (path.endsWith("Test.java") || TESTING.matcher(contents.text()).find());
  }

  /** The base with the files put in, if any of them has a place. */
  Optional<Sources> place(Sources files) throws Unusable {
    Spellings spellings = new Spellings(base);
    SortedMap<String, Bytes> placed = new TreeMap<>();
    Map<String, String> changedBy = new TreeMap<>();
    for (String path : files.paths()) {
      for (String place : placeOf(path, files.get(path)).stream().toList()) {
        Bytes text = spellings.asInHandout(place, files.get(path));
        placed.putIfAbsent(place, text);
        if (!text.equals(base.get(place))) {
          if (changedBy.containsKey(place) && !text.equals(placed.get(place))) {
            throw Unusable.ambiguous(changedBy.get(place), path);
          }
          changedBy.put(place, path);
          placed.put(place, text);
        }
      }
    }
    boolean isWhole = files.paths().stream().noneMatch(Checkout::isStandIn);
    return Optional.of(new Sources(placed))
        .filter(theirs -> !theirs.isEmpty())
        .map(theirs -> isWhole ? over(theirs) : base.with(theirs));
  }

  /** Nearly all of a module, with files that were not changed, is a copy that may lack some. */
  private Sources over(Sources theirs) {
    Sources ours = base.within(List.of(module)).where(LooseFiles::isCode);
    Sources own = theirs.within(List.of(module));
    int present = ours.where(own.paths()::contains).paths().size();
    boolean isCopy =
        !own.differingFrom(ours).equals(own)
            && ours.paths().size() > 20
            && 4 * present > 3 * ours.paths().size();
    return (isCopy ? base.where(path -> !ours.paths().contains(path)) : base).with(theirs);
  }

  Optional<String> placeOf(String path, Bytes contents) throws Unusable {
    String name = Names.original(FilenameUtils.getName(path));
    if (!isCode(name)) {
      List<String> places = placesNamed(name);
      if (places.size() > 1) {
        throw new Unusable(
            "has a loose " + path + ", which could be " + Text.either(places),
            "put it at the right path");
      }
      return places.stream().findFirst();
    }
    String text = contents.text();
    Optional<String> folder =
        first(PACKAGE, text).map(it -> "/src/main/java/" + it.replace('.', '/') + "/");
    Optional<String> owner = folder.flatMap(this::moduleWith);
    if (name.toLowerCase(Locale.ROOT).endsWith(".jj")) {
      return grammarOf(text)
          .or(() -> placesNamed(name).stream().findFirst())
          .or(() -> owner.map(it -> it + "/src/main/javacc/" + name));
    }
    return folder.isEmpty()
        ? only(placesNamed(name))
        : owner.map(it -> it + folder.get() + javaName(name, text));
  }

  private Optional<String> grammarOf(String text) {
    Optional<String> parser = first(PARSER, text);
    return base.within(modules).paths().stream()
        .filter(
            path ->
                path.endsWith(".jj")
                    && parser.isPresent()
                    && parser.equals(first(PARSER, base.get(path).text())))
        .findFirst();
  }

  /** The file must be named after the class in it. */
  private static String javaName(String name, String text) {
    List<String> types = TYPE.matcher(text).results().map(type -> type.group(1) + ".java").toList();
    return types.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .or(() -> only(types))
        .orElse(name);
  }

  /** The module that has a package. A new package goes with the one that it lies in. */
  private Optional<String> moduleWith(String folder) {
    if (folder.matches("/src/main/java/(translab/)?")) {
      return Optional.empty();
    }
    return modules.stream()
        .filter(each -> !base.under(each + folder).isEmpty())
        .findFirst()
        .or(() -> moduleWith(folder.replaceFirst("[^/]*/$", "")));
  }

  private List<String> placesNamed(String name) {
    String end = "/" + name.toLowerCase(Locale.ROOT);
    return base.paths().stream()
        .filter(
            path -> path.regionMatches(true, path.length() - end.length(), end, 0, end.length()))
        .filter(path -> modules.contains(path.substring(0, path.indexOf('/'))))
        .toList();
  }

  private static Optional<String> first(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
  }

  private static Optional<String> only(List<String> all) {
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }
}
