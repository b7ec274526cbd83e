package translab.support.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import translab.support.source.Includes;
import translab.support.source.SourceText;
import translab.support.tool.Tool;

/** The files that one run has read, so that each is read once and none is written over. */
public final class Sources implements Includes {
  private final Tool tool;
  private final Disk disk;
  private final Map<Path, SourceText> read = new HashMap<>();

  public Sources(Tool tool, Disk disk) {
    this.tool = tool;
    this.disk = disk;
  }

  /** Reads the file named on the command line, whose suffix may have been left off. */
  public SourceText open(String given) throws Refusal {
    boolean bare = FilenameUtils.getExtension(given).isEmpty() || !Files.exists(disk.path(given));
    String full = given + tool.suffix();
    String name = bare && Files.exists(disk.path(full)) ? full : given;
    try {
      return load(name);
    } catch (IOException e) {
      throw new Refusal("cannot read '" + name + "': " + Disk.cause(e));
    }
  }

  @Override
  public SourceText read(String name, SourceText including) throws IOException {
    try {
      boolean absolute = new File(name).isAbsolute();
      String beside = absolute ? name : FilenameUtils.getFullPath(including.name()) + name;
      return load(Files.exists(disk.path(beside)) ? beside : name);
    } catch (Refusal e) {
      throw new IOException("that is not a file name", e);
    } catch (IOException e) {
      throw new IOException(Disk.cause(e), e);
    }
  }

  private SourceText load(String name) throws IOException, Refusal {
    Path file = disk.path(name);
    Path identity = Files.isRegularFile(file) ? file.toRealPath() : file;
    if (!read.containsKey(identity)) {
      read.put(identity, Encoding.source(tool, name, Disk.read(file)));
    }
    return read.get(identity);
  }

  public void refuseToOverwrite(String name) throws Refusal {
    for (SourceText source : read.values()) {
      if (disk.isSame(source.name(), name)) {
        throw new Refusal(
            "will not write over the source '" + source.name() + "'; use -o with another name");
      }
    }
  }
}
