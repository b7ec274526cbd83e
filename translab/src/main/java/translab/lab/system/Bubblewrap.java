package translab.lab.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A sandbox made by Linux's bubblewrap. A command in it has no network, sees only the system's
 * programs and the files of its {@link Launch}, and loses all its processes when it ends.
 *
 * @param secrets folders that must be hidden even if they lie among the system's programs
 */
public record Bubblewrap(List<Path> secrets, Limits limits) implements Sandbox {
  private static final List<String> SYSTEM =
      List.of("/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/etc", "/opt");

  /** Debian gives the 5,000 user ids from here on to almost nobody. */
  private static final int FIRST_SPARE_USER = 60_000;

  private static final AtomicLong USERS = new AtomicLong(ProcessHandle.current().pid() * 256);

  /** The kernel counts processes by user, so each submission that is running needs its own. */
  private static final ThreadLocal<Integer> USER =
      ThreadLocal.withInitial(() -> FIRST_SPARE_USER + (int) (USERS.getAndIncrement() % 5000));

  @Override
  public Subprocess.Result run(Launch launch, long seconds) throws IOException {
    try (Scratch temporary = new Scratch()) {
      List<Path> writable = new ArrayList<>(launch.writable());
      writable.add(temporary.folder());
      List<String> words = new ArrayList<>(List.of("bwrap", "--die-with-parent", "--new-session"));
      words.addAll(List.of("--unshare-net", "--unshare-pid", "--unshare-ipc", "--unshare-uts"));
      words.addAll(mounts(launch, temporary.folder()));
      if (OtherUser.ownerOf(temporary.folder()) == 0) {
        OtherUser user = new OtherUser(USER.get(), limits);
        user.give(writable);
        words.addAll(user.prefix());
      } else {
        words.addAll(limits.prefix());
      }
      ProcessBuilder builder = launch.builder(words, limits);
      keepFewVariables(builder.environment());
      return Subprocess.run(builder, seconds, limits.watcher(writable));
    }
  }

  private List<String> mounts(Launch launch, Path temporary) throws IOException {
    List<String> words = new ArrayList<>(List.of("--proc", "/proc", "--dev", "/dev"));
    SYSTEM.forEach(folder -> words.addAll(List.of("--ro-bind-try", folder, folder)));
    words.addAll(List.of("--bind", temporary.toString(), "/tmp"));
    words.addAll(List.of("--bind", temporary.toString(), "/dev/shm"));
    List<String> covered = secretsInSight();
    covered.forEach(folder -> words.addAll(List.of("--tmpfs", folder)));
    bind("--ro-bind", List.of(Java.HOME), words);
    bind("--ro-bind", launch.readable(), words);
    bind("--bind", launch.writable(), words);
    covered.forEach(folder -> words.addAll(List.of("--remount-ro", folder)));
    words.addAll(List.of("--remount-ro", "/dev", "--remount-ro", "/"));
    words.addAll(List.of("--chdir", launch.directory().toString(), "--"));
    return words;
  }

  /** Without {@code --dir}, only their owner could enter the folders on the way to a path. */
  private static void bind(String option, List<Path> paths, List<String> words) {
    for (Path path : paths) {
      words.addAll(List.of("--dir", path.getParent().toString()));
      words.addAll(List.of(option, path.toString(), path.toString()));
    }
  }

  private List<String> secretsInSight() throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path secret : secrets) {
      if (Files.isDirectory(secret)) {
        folders.add(secret.toRealPath());
      }
    }
    return folders.stream()
        .filter(folder -> folder.getNameCount() > 1 && SYSTEM.contains("/" + folder.getName(0)))
        .filter(folder -> folders.stream().noneMatch(folder.getParent()::startsWith))
        .map(Path::toString)
        .distinct()
        .toList();
  }

  /** The instructor's variables may hold passwords. */
  private static void keepFewVariables(Map<String, String> variables) {
    variables.keySet().retainAll(List.of("PATH", "TRANSLAB_TRACE", "MALLOC_ARENA_MAX"));
    variables.merge("PATH", Java.HOME + "/bin", (path, java) -> java + ":" + path);
    variables.putAll(Map.of("HOME", "/tmp", "LC_ALL", "C.UTF-8"));
  }
}
