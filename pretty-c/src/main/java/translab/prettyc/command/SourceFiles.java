package translab.prettyc.command;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;

/** Which files a run formats, and where their backups go. */
final class SourceFiles {
  private final Disk disk;
  private final List<String> names = new ArrayList<>();
  private final List<Refusal> problems = new ArrayList<>();

  /** The sources and backups of this run, none of which a backup may replace. */
  private final Set<Path> taken = new HashSet<>();

  SourceFiles(Disk disk) {
    this.disk = disk;
  }

  /** The files that the operands stand for, each once, however many names lead to it. */
  List<String> find(List<String> operands) {
    for (String operand : operands) {
      try {
        addOperand(operand);
      } catch (Refusal e) {
        problems.add(e);
      }
    }
    return names;
  }

  List<Refusal> problems() {
    return problems;
  }

  private void addOperand(String name) throws Refusal {
    if (name.isEmpty()) {
      throw new Refusal("a file name is empty");
    }
    if (!Files.isDirectory(disk.path(name))) {
      // With no suffix, prog.c is meant rather than the program that was compiled from it.
      boolean bare = !new File(name).getName().contains(".") || !Files.exists(disk.path(name));
      addFile(bare && Files.exists(disk.path(name + ".c")) ? name + ".c" : name);
    } else if (addFolder(name) == 0) {
      throw new Refusal("there are no .c or .h files in '" + name + "'");
    }
  }

  private void addFile(String name) throws Refusal {
    if (taken.add(realPath(disk, name))) {
      names.add(name);
    }
  }

  /** Leaves out hidden entries and linked folders, and gives the number of C files. */
  private int addFolder(String folder) throws Refusal {
    int found = 0;
    for (String entry : entries(folder)) {
      String name = new File(folder, entry).getPath();
      try {
        if (Files.isDirectory(disk.path(name), NOFOLLOW_LINKS)) {
          found += addFolder(name);
        } else if ((name.endsWith(".c") || name.endsWith(".h")) && !isSpecial(disk.path(name))) {
          addFile(name);
          found++;
        }
      } catch (Refusal e) {
        problems.add(e);
      }
    }
    return found;
  }

  private Set<String> entries(String folder) throws Refusal {
    Set<String> visible = new TreeSet<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(disk.path(folder))) {
      for (Path entry : all) {
        String name = entry.getFileName().toString();
        if (!name.startsWith(".")) {
          visible.add(name);
        }
      }
    } catch (IOException e) {
      throw new Refusal("cannot read '" + folder + "': " + Disk.cause(e));
    }
    return visible;
  }

  /** Called first, so that the old backup is kept if the file cannot be replaced. */
  void requireReplaceable(String name) throws Refusal {
    if (isSpecial(disk.path(name))) {
      throw new Refusal("'" + name + "' is not an ordinary file; use -o to say where to write");
    }
    if (!Files.isWritable(disk.path(name))) {
      throw new Refusal("cannot write '" + name + "': permission denied");
    }
  }

  /**
   * {@code x.bak} for {@code x.c}, and {@code x.h.bak} for {@code x.h}; longer if that is taken.
   */
  String backupFor(String name) throws Refusal {
    String backup = (name.endsWith(".c") ? name.substring(0, name.length() - 2) : name) + ".bak";
    while (Files.isSymbolicLink(disk.path(backup))
        || isSpecial(disk.path(backup))
        || !taken.add(realPath(disk, backup))) {
      backup += ".bak";
    }
    return backup;
  }

  /**
   * Renames an existing {@code x.bak} to the first free one of {@code x.bak.1}, {@code x.bak.2}...
   */
  Optional<String> moveAside(String backup) throws Refusal {
    if (!Files.exists(disk.path(backup))) {
      return Optional.empty();
    }
    int number = 1;
    while (Files.exists(disk.path(backup + "." + number), NOFOLLOW_LINKS)) {
      number++;
    }
    String older = backup + "." + number;
    try {
      Files.move(disk.path(backup), disk.path(older));
    } catch (IOException e) {
      throw new Refusal("cannot rename '" + backup + "' to '" + older + "': " + Disk.cause(e));
    }
    return Optional.of(older);
  }

  private static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** The one absolute path of a file, whatever links lead to it. The file need not exist. */
  static Path realPath(Disk disk, String name) throws Refusal {
    try {
      return disk.path(name).toFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      throw new Refusal("cannot use '" + name + "': " + Disk.cause(e));
    }
  }
}
