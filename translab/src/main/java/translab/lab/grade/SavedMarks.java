package translab.lab.grade;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.io.FileUtils;
import translab.lab.build.Cache;
import translab.lab.check.Marks;
import translab.lab.check.Trial;
import translab.lab.handin.Submission;
import translab.lab.solution.Stages;
import translab.lab.system.Bytes;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;

/**
 * The marks of a run that has not finished, so that the same command can go on after an interrupt.
 * A mark is used again only if the submission and everything that it was marked by are the same.
 */
public record SavedMarks(Path folder) {
  /** The options are those that can change a mark. */
  public static SavedMarks of(Stages stages, String options) throws IOException {
    String name = "grading-" + Bytes.of(stages.checksum() + options).checksum();
    return new SavedMarks(Cache.of(stages.checkout()).folder().resolve(name));
  }

  /** The file that has, or is to have, the marks of a submission. */
  Optional<Path> fileFor(Submission submission) {
    try {
      return Optional.of(
          folder.resolve(Bytes.of(submission.name() + submission.checksum()).checksum()));
    } catch (IOException e) {
      return Optional.empty(); // the marker says if it is the work that cannot be read
    }
  }

  static Optional<Marks> read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Properties saved = new Properties();
    saved.load(new ByteArrayInputStream(Files.readAllBytes(file)));
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; saved.containsKey(i + ".name"); i++) {
      trials.add(
          new Trial(
              saved.getProperty(i + ".name"),
              Integer.parseInt(saved.getProperty(i + ".possible")),
              Optional.ofNullable(saved.getProperty(i + ".failure")),
              saved.getProperty(i + ".rule"),
              saved.getProperty(i + ".details")));
    }
    return Optional.of(
        new Marks(
            trials,
            saved.getProperty("problem"),
            saved.getProperty("remark"),
            saved.getProperty("log")));
  }

  void write(Path file, Marks marks) throws IOException, Refusal {
    Properties saved = new Properties();
    saved.putAll(Map.of("problem", marks.problem()));
    saved.putAll(Map.of("remark", marks.remark(), "log", marks.log()));
    for (int i = 0; i < marks.trials().size(); i++) {
      Trial trial = marks.trials().get(i);
      saved.putAll(Map.of(i + ".name", trial.name(), i + ".details", trial.details()));
      saved.putAll(
          Map.of(i + ".rule", trial.rule(), i + ".possible", String.valueOf(trial.possible())));
      if (!trial.passed()) {
        saved.put(i + ".failure", trial.failure().orElseThrow());
      }
    }
    var bytes = new ByteArrayOutputStream();
    saved.store(bytes, null);
    var onlyOurs =
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
    new Disk(Files.createDirectories(folder, onlyOurs)).write(file.toString(), bytes.toByteArray());
  }

  public void delete() throws IOException {
    FileUtils.deleteDirectory(folder.toFile());
  }
}
