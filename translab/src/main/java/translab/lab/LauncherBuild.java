package translab.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import translab.lab.build.Cache;
import translab.lab.build.FastBuild;
import translab.lab.build.Jars;
import translab.lab.build.Project;
import translab.lab.check.Worker;
import translab.lab.format.Checkout;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.lab.system.Scratch;

/** The fast build, for bin/build.sh: it puts new classes into a jar that Maven made earlier. */
final class LauncherBuild {
  /** The status for errors in the sources. After any other failure, the launcher uses Maven. */
  private static final int ERRORS = 3;

  private LauncherBuild() {}

  /** Takes the root of the checkout, a module and one of its commands. */
  @SuppressWarnings("SystemOut")
  public static void main(String[] arguments) {
    try {
      FastBuild.Result result =
          run(new Checkout(Path.of(arguments[0])), arguments[1], arguments[2]);
      System.out.print(result.messages());
      System.exit(result.succeeded() ? 0 : ERRORS);
    } catch (IOException e) {
      System.err.println(Folders.explain(e));
      System.exit(2);
    }
  }

  static FastBuild.Result run(Checkout checkout, String module, String command) throws IOException {
    Project project =
        Project.of(checkout, module, command)
            .orElseThrow(() -> new IOException("no pom.xml makes a jar for " + command));
    Cache cache = Cache.of(checkout);
    FastBuild build = new FastBuild(project.javacc(), cache.libraries(Worker.class));
    try (Scratch scratch = new Scratch()) {
      Path classes = scratch.folder().resolve("classes.jar");
      Sources sources = checkout.sources().within(project.modules());
      FastBuild.Result result = build.run(sources, cache.latestBuild(module), classes);
      Path jar = checkout.root().resolve(module + "/target/" + command + ".jar");
      if (result.succeeded()) {
        cache.keep(module, classes);
        Map<String, Bytes> files = Jars.read(jar.resolveSibling("launcher/" + command + ".jar"));
        files.keySet().removeIf(name -> name.startsWith("translab/"));
        files.putAll(Jars.read(classes));
        Jars.write(jar, files);
      }
      return result;
    }
  }
}
