package translab.lab.system;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts another JVM, with the Java that runs this one. */
public final class Java {
  static final Path HOME = Path.of(System.getProperty("java.home"));
  static final String PROGRAM = HOME.resolve("bin/java").toString();

  /** For work that ends before Java's optimising compiler would be of use. */
  public static final String SHORT_RUN = "-XX:TieredStopAtLevel=1";

  private static final List<String> OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-Xshare:auto",
          "-Xlog:disable",
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:-PrintWarnings",
          "-XX:+UseTransparentHugePages",
          "-XX:CompressedClassSpaceSize=64m",
          "-XX:ReservedCodeCacheSize=64m",
          "-Dfile.encoding=UTF-8");

  private Java() {}

  /** The words up to the main class. More may be added to the list. */
  public static List<String> command(List<Path> classPath, String mainClass, String... options) {
    List<String> words = new ArrayList<>(List.of(PROGRAM));
    words.addAll(OPTIONS);
    words.addAll(List.of(options));
    words.addAll(List.of("-cp", join(classPath), mainClass));
    return words;
  }

  public static List<Path> ownClassPath() {
    return split(System.getProperty("java.class.path")).stream().filter(Files::exists).toList();
  }

  public static String join(List<Path> classPath) {
    return classPath.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  public static List<Path> split(String classPath) {
    return Stream.of(classPath.split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> Path.of(entry).toAbsolutePath().normalize())
        .toList();
  }
}
