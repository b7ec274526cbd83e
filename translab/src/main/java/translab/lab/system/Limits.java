package translab.lab.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What all the processes of one command may use together. */
public record Limits(int megabytesOfMemory, int megabytesOfDisk, int threads) {
  public static final Limits USUAL = new Limits(2048, 256, 512);

  private static final long MEGABYTE = 1 << 20;

  /** Each file counts for at least this, so that empty files cannot fill the disk either. */
  private static final long SMALLEST_FILE = 4096;

  public Limits withMemory(int megabytes) {
    return new Limits(megabytes, megabytesOfDisk, threads);
  }

  /** The words that make the kernel enforce the limits on threads and on the size of one file. */
  List<String> prefix() {
    long largestFile = (megabytesOfDisk + 1) * MEGABYTE;
    return List.of("prlimit", "--nproc=" + threads, "--fsize=" + largestFile, "--core=0", "--");
  }

  /** The kernel has no limit for a group of processes that every user may set, so we add up. */
  Subprocess.Watcher watcher(List<Path> folders) {
    return process -> {
      if (memoryOf(process) > megabytesOfMemory * MEGABYTE) {
        return Optional.of("used more than " + megabytesOfMemory + " MiB of memory");
      }
      return folders.stream().mapToLong(this::sizeOf).sum() > megabytesOfDisk * MEGABYTE
          ? Optional.of("wrote more than " + megabytesOfDisk + " MiB of files")
          : Optional.empty();
    };
  }

  private static long memoryOf(ProcessHandle process) {
    return process.isAlive()
        ? Stream.concat(Stream.of(process), process.descendants()).mapToLong(Limits::resident).sum()
        : 0;
  }

  private static long resident(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"), ISO_8859_1).stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private long sizeOf(Path file) {
    try {
      var attributes = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
      long size = Math.max(SMALLEST_FILE, attributes.size());
      if (attributes.isDirectory()) {
        try (Stream<Path> entries = Files.list(file)) {
          size += entries.mapToLong(this::sizeOf).sum();
        }
      }
      return size;
    } catch (AccessDeniedException e) {
      return megabytesOfDisk * MEGABYTE; // a folder that we cannot read could hold any amount
    } catch (IOException | UncheckedIOException deleted) {
      return 0;
    }
  }
}
