package translab.lab.build;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.lab.system.Inconclusive;
import translab.lab.system.Sandbox;
import translab.lab.system.Scratch;
import translab.lab.system.Subprocess;

/**
 * Makes a jar of some sources, as Maven's quick profile would but in a fraction of the time. It
 * takes from an earlier jar all that the changes cannot have affected.
 */
public record FastBuild(JavaCc javacc, List<Path> libraries) {
  private static final Pattern SOURCE =
      Pattern.compile("[^/]+/src/main/(java/.*\\.java|javacc/.*\\.jj|resources/.*)");

  /** As in the root pom, the jar also gets the sources of the machines, for the jit to check. */
  private static final Pattern MACHINE = Pattern.compile("/src/main/java/(.*/machine/[^/]+)$");

  private static final String RESOURCES = "/src/main/resources/";

  /** Where the jar keeps JavaCC's warnings, so that they are shown until they are corrected. */
  private static final String WARNINGS = "build/warnings/";

  /**
   * How a build went.
   *
   * @param messages the errors, and JavaCC's warnings
   */
  public record Result(boolean succeeded, String messages) {}

  /** Writes the jar if the build succeeds. The earlier one need not exist. */
  public Result run(Sources all, Path earlier, Path jar) throws IOException {
    Sources sources = all.where(SOURCE.asMatchPredicate());

    Compiled compiled = Compiled.read(earlier, settings()).stillValidFor(sources);
    Sources changed = sources.where(path -> !compiled.units().containsKey(path));

    Map<String, Map<String, Bytes>> outputs = new TreeMap<>();
    List<JavaSource> java = new ArrayList<>();
    for (String path : changed.paths()) {
      outputs.put(path, new TreeMap<>());
      Optional<String> errors = prepare(path, sources, java, outputs.get(path));
      if (errors.isPresent()) {
        return new Result(false, errors.get());
      }
    }
    String errors = "";
    if (!java.isEmpty()) {
      Map<String, Bytes> known = compiled.outputs();
      outputs.values().forEach(known::putAll); // a handout has some classes among its resources
      Javac.Result result = Javac.compile(java, known, libraries);
      result.classes().forEach((path, classes) -> outputs.get(path).putAll(classes));
      errors = result.errors();
    }
    outputs.forEach((path, files) -> compiled.units().put(path, Unit.of(sources.get(path), files)));
    if (errors.isEmpty()) {
      compiled.write(jar);
    }
    return new Result(errors.isEmpty(), warnings(compiled) + errors);
  }

  private String settings() {
    return Runtime.version() + " " + javacc.options() + javacc.removed();
  }

  /** The class files in a jar of {@link #run} that were made from some sources. */
  public Map<String, Bytes> classesOf(List<String> paths, Path jar) {
    Map<String, Unit> units = Compiled.read(jar, settings()).units();
    Map<String, Bytes> classes = new TreeMap<>();
    paths.stream()
        .filter(units::containsKey)
        .forEach(path -> classes.putAll(units.get(path).outputs()));
    classes.keySet().removeIf(name -> !name.endsWith(".class"));
    return classes;
  }

  /** Does what comes before javac to one file, and gives JavaCC's errors if there are any. */
  private Optional<String> prepare(
      String path, Sources sources, List<JavaSource> java, Map<String, Bytes> outputs)
      throws IOException {
    if (path.contains(RESOURCES)) {
      outputs.put(path.substring(path.indexOf(RESOURCES) + RESOURCES.length()), sources.get(path));
      return Optional.empty();
    }
    String text = sources.get(path).text();
    if (path.endsWith(".java")) {
      java.add(new JavaSource(path, text, path, text));
      MACHINE
          .matcher(path)
          .results()
          .forEach(name -> outputs.put(name.group(1), sources.get(path)));
      return Optional.empty();
    }
    JavaCc.Result parser = javacc.generate(path, text);
    String javaFolder = path.substring(0, path.indexOf('/')) + "/src/main/java/";
    parser.files().entrySet().stream()
        .filter(file -> !sources.paths().contains(javaFolder + file.getKey()))
        .forEach(file -> java.add(new JavaSource(file.getKey(), file.getValue(), path, text)));
    outputs.put(WARNINGS + path, Bytes.of(parser.messages()));
    return parser.succeeded() ? Optional.empty() : Optional.of(parser.messages());
  }

  private static String warnings(Compiled compiled) {
    return compiled.outputs().entrySet().stream()
        .filter(file -> file.getKey().startsWith(WARNINGS))
        .map(file -> file.getValue().text())
        .collect(joining());
  }

  /** The same build in a process of its own, for sources that cannot be trusted. */
  public Result runIn(Sandbox sandbox, Sources sources, Path earlier, Path jar) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.folder();
      Jars.write(folder.resolve(BuildProcess.SOURCES), sources.files());
      Subprocess.Result result =
          sandbox.run(BuildProcess.launch(this, earlier, folder), BuildProcess.SECONDS);
      if (result.succeeded()) {
        Folders.copy(folder.resolve(BuildProcess.JAR), jar);
      }
      if (!result.succeeded()
          && (result.stopped().isPresent() || result.status() != BuildProcess.ERRORS)) {
        String reason =
            result
                .stopped()
                .or(() -> result.errors().lines().findFirst())
                .orElse("exit " + result.status());
        throw new Inconclusive("the build did not finish: " + reason);
      }
      return new Result(result.succeeded(), result.output() + result.errors());
    }
  }
}
