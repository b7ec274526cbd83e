package translab.lab.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import translab.lab.format.Sources;
import translab.lab.system.Folders;
import translab.lab.system.Java;
import translab.lab.system.Launch;

/** The main program of a {@link FastBuild} in a sandbox. It works in the working directory. */
final class BuildProcess {
  static final String SOURCES = "sources.zip";
  static final String JAR = "classes.jar";
  static final int SECONDS = 300;

  /** The status for errors in the sources. Java itself fails with 1. */
  static final int ERRORS = 3;

  private static final String BETWEEN = "\t";

  private BuildProcess() {}

  static Launch launch(FastBuild build, Path earlier, Path folder) {
    List<Path> readable = new ArrayList<>(Java.ownClassPath());
    List<String> options = new ArrayList<>(List.of(Java.SHORT_RUN, "-Xss16m"));
    for (Path archive : classArchive()) {
      readable.add(archive);
      options.add("-XX:SharedArchiveFile=" + archive);
    }
    List<String> words =
        Java.command(
            Java.ownClassPath(), BuildProcess.class.getName(), options.toArray(String[]::new));
    words.add(String.join(BETWEEN, build.javacc().options()));
    words.add(String.join(BETWEEN, build.javacc().removed()));
    words.addAll(List.of(Java.join(build.libraries()), earlier.toString()));
    readable.addAll(build.libraries());
    Stream.of(earlier).filter(Files::exists).forEach(readable::add);
    readable = readable.stream().distinct().toList();
    return new Launch(words, folder, Optional.empty(), readable, List.of(folder));
  }

  /** The launcher keeps one beside the jar. With it javac starts in half the time. */
  private static List<Path> classArchive() {
    return Java.ownClassPath().stream()
        .filter(entry -> Folders.name(entry).endsWith(".jar"))
        .map(jar -> jar.resolveSibling(Folders.name(jar).replaceFirst("jar$", "jsa")))
        .filter(Files::exists)
        .toList();
  }

  @SuppressWarnings("SystemOut")
  public static void main(String[] arguments) throws IOException {
    JavaCc javacc = new JavaCc(split(arguments[0]), split(arguments[1]));
    Sources sources = new Sources(new TreeMap<>(Jars.read(Path.of(SOURCES))));
    FastBuild.Result result =
        new FastBuild(javacc, Java.split(arguments[2]))
            .run(sources, Path.of(arguments[3]), Path.of(JAR).toAbsolutePath());
    System.out.writeBytes(result.messages().getBytes(UTF_8));
    System.out.flush();
    System.exit(result.succeeded() ? 0 : ERRORS);
  }

  private static List<String> split(String argument) {
    return argument.isEmpty() ? List.of() : List.of(argument.split(BETWEEN, -1));
  }
}
