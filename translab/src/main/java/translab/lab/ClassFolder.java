package translab.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import translab.lab.grade.Reports;
import translab.lab.gradebook.Gradebook;
import translab.lab.handin.Download;
import translab.lab.handin.Layout;
import translab.lab.handin.Submission;
import translab.lab.system.Folders;
import translab.lab.system.Quotation;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Terminal;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Settings;

/** The folder that {@code lab grade} is given, with the option {@code --layout}. */
record ClassFolder(String name, Path path, Terminal terminal) {
  static final Flag LAYOUT =
      Flag.text(
          null, "layout", "KIND", "moodle, canvas or plain, if the names of the files mislead");

  static ClassFolder named(String name, Terminal terminal) throws Refusal {
    Path path = new Disk(terminal).path(name).toAbsolutePath().normalize();
    if (!Files.isDirectory(path)) {
      String advice = Files.exists(path) ? "; if it is an archive of the class, unpack it" : "";
      throw new Refusal("there is no folder '" + name + "'" + advice);
    }
    return new ClassFolder(name, path, terminal);
  }

  void refuseToWriteOverWork(String reports) throws IOException, Refusal {
    Path place = new Disk(terminal).path(reports).toAbsolutePath().normalize();
    if (path.equals(place.getParent()) && Reports.mayBeWork(place)) {
      throw new Refusal("'" + reports + "' is a submission; give --reports another name");
    }
  }

  List<Submission> asOneSubmission() {
    return List.of(Submission.plain(Folders.name(path), path));
  }

  /** The instructor's own files are left out. */
  List<Submission> submissions(Settings settings, Optional<Gradebook> gradebook, List<Path> own)
      throws IOException, Refusal {
    List<Path> entries = new ArrayList<>();
    for (Path entry : Folders.entries(path)) {
      if (!isHidden(entry) && !isOwn(entry, own)) {
        entries.add(entry);
      }
    }
    Download download = new Download(entries, gradebook.map(Gradebook::namesById).orElse(Map.of()));
    Layout layout =
        settings.has(LAYOUT) ? layout(settings.text(LAYOUT).orElseThrow()) : download.layout();
    List<Submission> submissions =
        download.submissions(
            layout,
            file ->
                terminal.printError(
                    "warning: '%s' is not a folder or an archive, so it is not graded\n"
                        .formatted(Quotation.printable(file))));
    if (submissions.isEmpty()) {
      throw new Refusal("'" + name + "' has no subfolders or archives; each is one submission");
    }
    if (gradebook.isPresent()) {
      requireMatch(layout, submissions, gradebook.get());
    }
    terminal.printError(
        "%s, read as %s%s\n"
            .formatted(
                Text.count(submissions.size(), "submission"),
                layout,
                settings.has(LAYOUT) ? "" : " (--layout chooses another kind)"));
    return submissions;
  }

  private static boolean isHidden(Path entry) {
    String file = Folders.name(entry);
    return Files.isDirectory(entry) ? file.equals(".git") : file.startsWith(".");
  }

  /** Also a folder that holds only such files, or the reports of an earlier run. */
  private static boolean isOwn(Path entry, List<Path> own) throws IOException {
    if (Files.exists(entry.resolve(Reports.MARK))) {
      return true;
    }
    return own.stream().anyMatch(file -> file.startsWith(entry))
        && Folders.files(entry).stream().allMatch(file -> own.stream().anyMatch(file::startsWith));
  }

  private static Layout layout(String word) throws Refusal {
    return Stream.of(Layout.values())
        .filter(layout -> layout.word().equals(word))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("--layout takes moodle, canvas or plain, not " + Text.quote(word)));
  }

  private void requireMatch(Layout layout, List<Submission> submissions, Gradebook gradebook)
      throws Refusal {
    if (layout != Layout.PLAIN && layout != gradebook.layout()) {
      throw new Refusal(
          "'%s' is %s, and the gradebook is from the other system".formatted(name, layout));
    }
    if (submissions.stream().anyMatch(each -> each.owner().id().startsWith("anon_"))) {
      throw new Refusal(
          "the submissions are anonymous, so they have no ids that the gradebook has; leave out --gradebook");
    }
  }
}
