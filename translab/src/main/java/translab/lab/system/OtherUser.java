package translab.lab.system;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs commands as a user without rights. Only root can do this. */
public record OtherUser(int id, Limits limits) implements Sandbox {
  public static final int NOBODY = 65_534;

  /** The user gets copies of what it must read, which may lie where only root can look. */
  @Override
  public Subprocess.Result run(Launch launch, long seconds) throws IOException {
    try (Scratch scratch = new Scratch()) {
      List<String> words = launch.words();
      List<Path> originals = new ArrayList<>(launch.readable());
      originals.sort(Comparator.reverseOrder()); // a path before any that it starts with
      for (Path original : originals) {
        Path copy = scratch.folder().resolve(originals.indexOf(original) + Folders.name(original));
        Folders.copy(original, copy);
        words = words.stream().map(w -> w.replace(original.toString(), copy.toString())).toList();
      }
      give(launch.writable());
      give(List.of(scratch.folder()));
      ProcessBuilder builder = launch.withWords(words).builder(prefix(), limits);
      builder.environment().put("HOME", scratch.folder().toString());
      return Subprocess.run(builder, seconds, limits.watcher(launch.writable()));
    }
  }

  List<String> prefix() {
    List<String> words = new ArrayList<>(List.of("setpriv", "--reuid=" + id, "--regid=" + id));
    words.addAll(List.of("--clear-groups", "--no-new-privs", "--"));
    words.addAll(limits.prefix());
    return words;
  }

  /** A folder that the user has had before is left alone, as it may now hold links to anywhere. */
  void give(List<Path> folders) throws IOException {
    for (Path folder : folders) {
      if (ownerOf(folder) != id) {
        try (Stream<Path> all = Files.walk(folder)) {
          for (Path file : all.toList()) {
            Files.setAttribute(file, "unix:uid", id, NOFOLLOW_LINKS);
          }
        }
      }
    }
  }

  static int ownerOf(Path file) throws IOException {
    return (Integer) Files.getAttribute(file, "unix:uid");
  }
}
