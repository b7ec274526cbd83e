package translab.lab.handin;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;

/**
 * What one student, or one group, handed in.
 *
 * @param name for the CSV; no other submission has it
 * @param owner whom the learning system says it is from
 * @param feedback the path of its report in a zip that the learning system takes
 */
public record Submission(
    String name, Owner owner, List<Part> parts, boolean late, String feedback) {
  /** The id is empty if the file names have none. */
  public record Owner(Layout layout, String name, String id) {}

  /**
   * A file or a folder.
   *
   * @param name the name that the student gave the file; empty for a folder
   */
  public record Part(Path path, String name) {}

  /** A folder or a file that is one student's, whatever it is called. */
  public static Submission plain(String name, Path path) {
    Part part = new Part(path, Files.isDirectory(path) ? "" : Names.of(path));
    return new Submission(
        name,
        new Owner(Layout.PLAIN, name, ""),
        List.of(part),
        false,
        Names.fitting(name) + ".txt");
  }

  /** Changes whenever the contents do. */
  public String checksum() throws IOException {
    StringBuilder sums = new StringBuilder();
    for (Part part : parts) {
      Path real = part.path().toRealPath();
      for (Path file : Folders.files(real)) {
        sums.append(file).append(Files.size(file)).append(' ');
        try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
          in.transferTo(OutputStream.nullOutputStream());
          sums.append(in.getChecksum().getValue());
        }
      }
    }
    return Bytes.of(sums.toString()).checksum();
  }
}
