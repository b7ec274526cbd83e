package translab.prettyc.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.support.cli.Disk;
import translab.support.cli.Encoding;
import translab.support.cli.Refusal;
import translab.support.tool.Flag;
import translab.support.tool.Settings;

/** Finds the {@code .pretty-c} file for a source: the nearest in its folder or a folder above. */
public final class ProjectFiles {
  private final Disk disk;
  private final List<Flag> flags;
  private final Map<Path, ProjectFile> byFolder = new HashMap<>();

  /** The flags are the options that a file may give. */
  public ProjectFiles(Disk disk, List<Flag> flags) {
    this.disk = disk;
    this.flags = flags;
  }

  /** The given settings, completed by the project's file. The source need not exist. */
  public Settings settingsFor(String source, Settings given) throws Refusal {
    return nearest(absolute(source).getParent()).complete(given);
  }

  public boolean excludes(String source) throws Refusal {
    return nearest(absolute(source).getParent()).excludes(absolute(source));
  }

  private Path absolute(String name) throws Refusal {
    return disk.path(name).toAbsolutePath().normalize();
  }

  private ProjectFile nearest(Path folder) throws Refusal {
    ProjectFile project = byFolder.get(folder);
    if (project == null) {
      Path file = folder.resolve(ProjectFile.NAME);
      project = new ProjectFile(folder, flags);
      if (Files.isRegularFile(file)) {
        String name = absolute("").relativize(file).toString();
        project.read(Encoding.source(name, disk.read(file.toString())));
      } else if (folder.getParent() != null) {
        project = nearest(folder.getParent());
      }
      byFolder.put(folder, project);
    }
    return project;
  }
}
