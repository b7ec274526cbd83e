package translab.lab.system;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import translab.support.cli.Disk;
import translab.support.cli.Encoding;

/** Listing, reading and copying, for folders that other people have filled. */
public final class Folders {
  private Folders() {}

  /** What a folder holds, by name, less what macOS adds to archives. Empty if it is no folder. */
  public static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !name(entry).startsWith("._") && !name(entry).equals("__MACOSX"))
          .sorted()
          .toList();
    }
  }

  public static String name(Path file) {
    return file.getFileName().toString();
  }

  /** The ordinary files at or below a path, by name. It does not follow links. */
  public static List<Path> files(Path start) throws IOException {
    if (!Files.isDirectory(start, NOFOLLOW_LINKS)) {
      return Files.isRegularFile(start, NOFOLLOW_LINKS) ? List.of(start) : List.of();
    }
    List<Path> files = new ArrayList<>();
    for (Path entry : entries(start)) {
      files.addAll(files(entry));
    }
    return files;
  }

  /** Copies a file or a folder over what is there. It leaves out links, pipes and devices. */
  public static void copy(Path from, Path to) throws IOException {
    if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
      for (Path entry : entries(from)) {
        copy(entry, to.resolve(name(entry)));
      }
    } else if (Files.isRegularFile(from, NOFOLLOW_LINKS)) {
      Files.createDirectories(to.getParent());
      Files.copy(from, to, REPLACE_EXISTING);
      allow(to, Files.isExecutable(from));
    }
  }

  public static void allow(Path file, boolean toRun) throws IOException {
    Files.setPosixFilePermissions(
        file, PosixFilePermissions.fromString(toRun ? "rwxr-xr-x" : "rw-r--r--"));
  }

  /** What went wrong with a file, for a message. */
  public static String explain(IOException e) {
    return e instanceof FileSystemException about
        ? "cannot use '" + about.getFile() + "': " + Disk.cause(e)
        : Disk.cause(e);
  }

  /** The text in some bytes, whatever their encoding and line ends. */
  public static String text(byte[] bytes) {
    return Encoding.source("", bytes).text();
  }

  public static String text(Path file) throws IOException {
    return text(Files.readAllBytes(file));
  }
}
