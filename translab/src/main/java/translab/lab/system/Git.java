package translab.lab.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code git} command, run in one folder. It makes, applies and merges the solutions. */
public record Git(Path folder, Map<String, String> environment) {
  private static final int SECONDS = 300;

  public static Git in(Path folder) {
    return new Git(folder, Map.of());
  }

  /** For a folder that is to be taken as it is: apart from the user's settings and repositories. */
  public static Git isolatedIn(Path folder) {
    return in(folder)
        .with("GIT_CEILING_DIRECTORIES", String.valueOf(folder.getParent()))
        .with("GIT_CONFIG_GLOBAL", "/dev/null")
        .with("GIT_CONFIG_NOSYSTEM", "1");
  }

  public Git with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Git(folder, more);
  }

  public Subprocess.Result attempt(String... words) throws IOException {
    List<String> line = new ArrayList<>(List.of("git"));
    line.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    // Inside a hook, these would lead to the repository that is being committed.
    builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"));
    builder.environment().putAll(environment);
    try {
      return Subprocess.run(builder, SECONDS);
    } catch (IOException e) {
      Scratch.requireRoom();
      throw new IOException("solutions are patches, which need git on the PATH", e);
    }
  }

  /** Gives the output of a command that has to succeed. */
  public String run(String... words) throws IOException {
    Subprocess.Result result = attempt(words);
    if (!result.succeeded()) {
      throw new IOException("git " + words[0] + " failed: " + result.errors().strip());
    }
    return result.output().strip();
  }
}
