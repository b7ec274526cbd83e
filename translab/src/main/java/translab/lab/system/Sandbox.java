package translab.lab.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where students' code runs. */
public interface Sandbox {
  /** With all the rights of the user, and only the limits on time and output. */
  Sandbox NONE =
      (launch, seconds) -> Subprocess.run(launch.builder(List.of(), Limits.USUAL), seconds);

  Subprocess.Result run(Launch launch, long seconds) throws IOException;

  /** Tries to run Java in it, and says what went wrong if that fails. */
  default Optional<String> problem() {
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.folder();
      List<String> words = Java.command(List.of(folder), "-version");
      var result = run(new Launch(words, folder, Optional.empty(), List.of(), List.of(folder)), 60);
      return result.succeeded()
          ? Optional.empty()
          : result.stopped().or(() -> Optional.of((result.errors() + result.output()).strip()));
    } catch (IOException e) {
      return Optional.of(Folders.explain(e));
    }
  }
}
