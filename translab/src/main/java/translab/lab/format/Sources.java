package translab.lab.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;

/** Files held in memory, by their paths from the root of a checkout. */
public record Sources(SortedMap<String, Bytes> files) {
  public static final Sources NONE = new Sources(new TreeMap<>());

  /** What editors, git and file managers leave beside the sources. */
  private static final Pattern LEFT_BEHIND = Pattern.compile("\\..*|.*(~|\\.orig|\\.rej)");

  public Sources {
    files = Collections.unmodifiableSortedMap(files);
  }

  public static Sources of(String path, Bytes contents) {
    return new Sources(new TreeMap<>(Map.of(path, contents)));
  }

  /** Reads the files at or below some places, and names them from the root. */
  public static Sources readAll(Path root, List<Path> places) throws IOException {
    SortedMap<String, Bytes> files = new TreeMap<>();
    for (Path place : places) {
      for (Path file : Folders.files(place)) {
        files.put(root.relativize(file).toString(), Bytes.of(file));
      }
    }
    return new Sources(files);
  }

  /** The same, without backups and hidden files. */
  public static Sources read(Path root, List<Path> places) throws IOException {
    return readAll(root, places).where(path -> !isLeftBehind(FilenameUtils.getName(path)));
  }

  public static boolean isLeftBehind(String name) {
    return LEFT_BEHIND.matcher(name).matches();
  }

  public static Sources read(Path root) throws IOException {
    return read(root, List.of(root));
  }

  public void writeTo(Path root) throws IOException {
    for (String path : paths()) {
      get(path).writeTo(root.resolve(path));
    }
  }

  public Set<String> paths() {
    return files.keySet();
  }

  public Bytes get(String path) {
    return files.get(path);
  }

  public String checksum() {
    return Bytes.of(paths().stream().map(path -> path + get(path).checksum()).collect(joining()))
        .checksum();
  }

  public boolean isEmpty() {
    return files.isEmpty();
  }

  /** These files, with the others added or put in their place. */
  public Sources with(Sources others) {
    SortedMap<String, Bytes> all = new TreeMap<>(files);
    all.putAll(others.files);
    return new Sources(all);
  }

  public Sources where(Predicate<String> wanted) {
    SortedMap<String, Bytes> some = new TreeMap<>(files);
    some.keySet().removeIf(wanted.negate());
    return new Sources(some);
  }

  /** Those at or below the given paths. */
  public Sources within(List<String> places) {
    return where(path -> isWithin(path, places));
  }

  public Sources without(List<String> places) {
    return where(path -> !isWithin(path, places));
  }

  /** Those whose paths start with a prefix, named without it. */
  public Sources under(String prefix) {
    SortedMap<String, Bytes> some = new TreeMap<>();
    files
        .subMap(prefix, prefix + Character.MAX_VALUE)
        .forEach((path, contents) -> some.put(path.substring(prefix.length()), contents));
    return new Sources(some);
  }

  /** Those that the others lack, or have with other contents. */
  public Sources differingFrom(Sources others) {
    return where(path -> !get(path).equals(others.get(path)));
  }

  private static boolean isWithin(String path, List<String> places) {
    return places.stream().anyMatch(place -> (path + "/").startsWith(place + "/"));
  }
}
