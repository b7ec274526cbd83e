package translab.lab.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import translab.lab.build.Cache;
import translab.lab.build.FastBuild;
import translab.lab.build.Project;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.lab.system.Launch;
import translab.lab.system.Sandbox;
import translab.lab.system.Scratch;
import translab.lab.system.Subprocess;

/** Builds versions of the sources for one lab. The launchers and the poms are the checkout's. */
public final class Builder {
  private static final int SECONDS_FOR_A_SCRIPT = 600;

  private final Checkout checkout;
  private final Lab lab;
  private final Optional<Project> project;
  private final Cache cache;
  private final List<Path> libraries;

  public Builder(Checkout checkout, Lab lab) throws IOException {
    this.checkout = checkout;
    this.lab = lab;
    project = Project.of(checkout, lab.module(), lab.command());
    cache = Cache.of(checkout);
    libraries = project.isPresent() ? cache.libraries(Worker.class) : List.of();
  }

  /** The class files that some of a module's sources give, by their names in a jar. */
  public static Map<String, Bytes> classesOf(Checkout checkout, String module, List<String> paths)
      throws IOException {
    Project project = Project.of(checkout, module);
    Cache cache = Cache.of(checkout);
    FastBuild build = new FastBuild(project.javacc(), cache.libraries(Worker.class));
    try (Scratch scratch = new Scratch()) {
      Path jar = Build.jarIn(scratch);
      FastBuild.Result result =
          build.run(checkout.sources().within(project.modules()), cache.latestBuild(module), jar);
      if (!result.succeeded()) {
        throw new IOException(module + " does not build here:\n" + result.messages());
      }
      cache.keep(module, jar);
      return build.classesOf(paths, jar);
    }
  }

  /** The modules whose sources matter to the lab. */
  public List<String> modules() throws IOException {
    return project.isPresent()
        ? project.get().modules()
        : checkout.modules().stream().map(Folders::name).toList();
  }

  /** Builds within this process, and keeps the result for the next command to start from. */
  public Build buildAndKeep(Sources sources) throws IOException {
    Build build = build(sources, cache.latestBuild(lab.module()), Optional.empty());
    if (Files.exists(Build.jarIn(build.scratch()))) {
      cache.keep(lab.module(), Build.jarIn(build.scratch()));
    }
    return build;
  }

  /** Builds within this process, starting from an earlier build of similar sources. */
  public Build build(Sources sources, Build earlier) throws IOException {
    return build(sources, jarOf(earlier), Optional.empty());
  }

  /** The same in a process of its own, for a submission. */
  public Build build(Sources sources, Build earlier, Sandbox sandbox) throws IOException {
    return build(sources, jarOf(earlier), Optional.of(sandbox));
  }

  private Build build(Sources sources, Path earlier, Optional<Sandbox> sandbox) throws IOException {
    Scratch scratch = new Scratch();
    if (project.isEmpty()) {
      return buildByScript(sources, scratch, sandbox.orElse(Sandbox.NONE));
    }
    Path jar = Build.jarIn(scratch);
    Sources needed = sources.within(modules());
    FastBuild fast = fastBuild();
    FastBuild.Result result =
        sandbox.isPresent()
            ? fast.runIn(sandbox.get(), needed, earlier, jar)
            : fast.run(needed, earlier, jar);
    List<Path> classPath = Stream.concat(Stream.of(jar), libraries.stream()).toList();
    Translator translator =
        new Translator.Built(classPath, project.get().mainClasses(), result.messages());
    if (!result.succeeded()) {
      return new Build(scratch, translator, Build.FAILED, result.messages());
    }
    String notLl1 = Ll1Rule.violations(lab, sources, result.messages());
    String problem = notLl1.isEmpty() ? "" : "has a grammar that is not LL(1)";
    return new Build(scratch, translator, problem, result.messages() + notLl1);
  }

  public FastBuild fastBuild() {
    return new FastBuild(project.orElseThrow().javacc(), libraries);
  }

  private Path jarOf(Build build) throws IOException {
    Path jar = Build.jarIn(build.scratch());
    return Files.exists(jar) ? jar : cache.latestBuild(lab.module());
  }

  /** A launcher builds what it needs before it runs, even if it is asked only for its version. */
  private Build buildByScript(Sources sources, Scratch scratch, Sandbox sandbox)
      throws IOException {
    Path root = scratch.folder();
    checkout.copyTo(root, sources);
    List<String> words =
        List.of(root.resolve("bin").resolve(lab.command()).toString(), "--version");
    Launch launch = new Launch(words, root, Optional.empty(), List.of(), List.of(root));
    Subprocess.Result result = sandbox.run(launch, SECONDS_FOR_A_SCRIPT).relativeTo(root);
    String log =
        result.output() + result.errors() + result.stopped().map(why -> why + "\n").orElse("");
    return result.succeeded()
        ? new Build(scratch, new Translator.Script(root), "", "")
        : new Build(scratch, new Translator.Script(root), Build.FAILED, log);
  }
}
