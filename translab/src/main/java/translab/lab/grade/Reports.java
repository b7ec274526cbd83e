package translab.lab.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import translab.lab.build.Jars;
import translab.lab.handin.Names;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;

/**
 * What each student is told: text files in a folder, or one zip for the learning system to share
 * out.
 *
 * @param name of the folder or the zip, as the user gave it
 */
public record Reports(Disk disk, String name, boolean showsHidden) {
  /** A folder that has this file is never taken for a student's. */
  public static final String MARK = ".translab-reports";

  public boolean isZip() {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** Whether a zip or a folder could be a student's work, so that it must not be written over. */
  public static boolean mayBeWork(Path place) throws IOException {
    Stream<String> names = Folders.files(place).stream().map(Folders::name);
    if (Files.isRegularFile(place)) {
      names = Jars.read(place).keySet().stream();
    }
    return names.anyMatch(
        name -> !name.matches("(?s).*(\\.txt|_feedback\\.zip)") && !name.equals(MARK));
  }

  /** In a folder, a report is written as soon as it is ready. */
  public void add(Outcome outcome) throws IOException, Refusal {
    if (!isZip()) {
      Bytes.NONE.writeTo(disk.path(name).resolve(MARK));
      disk.write(name + "/" + Names.fitting(outcome.submission().name()) + ".txt", text(outcome));
    }
  }

  /** A student whose mark is withheld is told nothing yet. */
  public void finish(List<Outcome> outcomes) throws IOException, Refusal {
    if (isZip()) {
      Map<String, Bytes> files = new TreeMap<>();
      for (Outcome outcome : outcomes.stream().filter(each -> each.marks().isPresent()).toList()) {
        String path = outcome.submission().feedback();
        Bytes report = Bytes.of(text(outcome));
        files.put(
            path,
            path.endsWith(".zip") ? Bytes.of(Jars.zip(Map.of("feedback.txt", report))) : report);
      }
      disk.write(name, Jars.zip(files));
    }
  }

  private byte[] text(Outcome outcome) {
    return outcome
        .marks()
        .map(
            marks ->
                (showsHidden ? marks : marks.withoutSecrets()).report(outcome.submission().name()))
        .orElse(outcome.summary() + "\n")
        .getBytes(UTF_8);
  }
}
