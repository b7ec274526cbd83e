package translab.lab;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import translab.lab.check.Exam;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Program;
import translab.lab.grade.Copies;
import translab.lab.grade.Grading;
import translab.lab.grade.Marker;
import translab.lab.grade.MarksFile;
import translab.lab.grade.Outcome;
import translab.lab.grade.Reports;
import translab.lab.grade.SavedMarks;
import translab.lab.gradebook.Gradebook;
import translab.lab.handin.Submission;
import translab.lab.solution.Stages;
import translab.lab.system.Folders;
import translab.lab.system.Parallel;
import translab.lab.system.Quotation;
import translab.lab.system.Sandbox;
import translab.lab.system.Scratch;
import translab.support.cli.Arguments;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/**
 * {@code translab lab grade}: marks a class. Low marks are results, so they exit with 0. A mark
 * that is withheld needs the instructor, and gives 1.
 */
final class Grade implements LabCommand.Action {
  private static final Flag JOBS =
      Flag.number("j", "jobs", 1, 256, "submissions at a time (default: one for each processor)");
  private static final Flag GRADEBOOK =
      Flag.text(
          null, "gradebook", "FILE", "write this CSV from Moodle or Canvas, with the marks in it");
  private static final Flag COLUMN =
      Flag.text(null, "column", "HEADING", "where in the gradebook the marks go");
  private static final Flag REPORTS =
      Flag.text(
          null, "reports", "FOLDER", "explain the failures here, or in NAME.zip for uploading");
  private static final Flag SHOW_HIDDEN =
      Flag.toggle(null, "show-hidden", "let the reports show the hidden cases that failed");
  private static final Flag CHANGES =
      Flag.text(
          null,
          "changes",
          "FOLDER",
          "put each student's changed files here, for JPlag, Dolos or MOSS");
  private static final Flag GRADESCOPE =
      Flag.toggle(null, "gradescope", "FOLDER is one submission; write results.json, not CSV");

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "grade",
        "NAME FOLDER",
        "runs each submission in a folder, and writes the marks as CSV",
        "minicalc-operators submissions -o marks.csv",
        Flags.OUTPUT,
        GRADEBOOK,
        COLUMN,
        ClassFolder.LAYOUT,
        REPORTS,
        SHOW_HIDDEN,
        Seed.FLAG,
        CHANGES,
        JOBS,
        SandboxChoice.MODE,
        SandboxChoice.MEMORY,
        LabCommand.WITH,
        LabCommand.SECONDS,
        GRADESCOPE);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Settings settings = arguments.settings();
    Disk disk = new Disk(terminal);
    Lab lab = checkout.lab(arguments.operands().get(0));
    ClassFolder folder = ClassFolder.named(arguments.operands().get(1), terminal);
    String output = settings.text(Flags.OUTPUT).orElse("-");
    Optional<Gradebook> gradebook = gradebook(settings, lab, disk);
    Optional<Reports> reports =
        settings.text(REPORTS).map(name -> new Reports(disk, name, settings.has(SHOW_HIDDEN)));
    List<Path> own = ownFiles(settings, disk);
    if (reports.isPresent()) {
      folder.refuseToWriteOverWork(reports.get().name());
    }
    List<Submission> submissions =
        settings.has(GRADESCOPE)
            ? folder.asOneSubmission()
            : folder.submissions(settings, gradebook, own);
    refuseToLoseMarks(output, reports, disk);

    Optional<Path> changes = changesFolder(settings, disk);
    List<Path> secrets = new ArrayList<>(own);
    secrets.addAll(
        List.of(checkout.root(), folder.path(), Path.of(System.getProperty("user.home"))));
    new Scratch().close(); // a full disk must not be taken for a fault of the sandbox
    Sandbox sandbox = SandboxChoice.of(settings, secrets);
    Stages stages = Stages.of(checkout, lab);
    Exam exam =
        Seed.vary(
            Exam.read(checkout, lab, sandbox, settings.number(LabCommand.SECONDS, lab.seconds())),
            stages,
            settings,
            terminal);
    Optional<String> with = settings.text(LabCommand.WITH);
    SavedMarks saved =
        SavedMarks.of(
            stages,
            List.of(
                    folder.path(),
                    exam.seconds(),
                    exam.cases().stream()
                        .flatMap(each -> each.variants().stream())
                        .map(Program::fileName)
                        .toList(),
                    with,
                    sandbox == Sandbox.NONE,
                    settings.text(SandboxChoice.MEMORY))
                .toString());

    try (Marker marker = Marker.of(stages, exam, with)) {
      MarksFile file =
          settings.has(GRADESCOPE)
              ? MarksFile.forGradescope(output, settings.has(SHOW_HIDDEN), terminal)
              : MarksFile.csv(output, marker.exam(), submissions, terminal);
      Copies copies =
          Copies.among(settings.has(GRADESCOPE) ? List.of() : submissions, marker, stages, changes);
      Grading.Listener writer =
          outcome -> {
            if (reports.isPresent()) {
              reports.get().add(outcome);
            }
            if (gradebook.isEmpty()) {
              file.add(copies.note(outcome).map(outcome::withNote).orElse(outcome));
            }
          };
      int jobs = (int) settings.number(JOBS, Parallel.PROCESSORS);
      List<Outcome> outcomes = new Grading(marker, saved, terminal).run(submissions, jobs, writer);
      List<String> unplaced = List.of();
      if (gradebook.isPresent()) {
        unplaced = fill(gradebook.get(), outcomes, output, terminal);
      } else {
        file.finish();
      }
      if (reports.isPresent()) {
        reports.get().finish(outcomes);
      }
      saved.delete();
      List<String> withheld =
          outcomes.stream()
              .filter(each -> each.marks().isEmpty())
              .map(each -> each.submission().name() + ": " + each.note())
              .toList();
      list(
          "the same as other work",
          outcomes.stream()
              .flatMap(
                  each ->
                      copies
                          .note(each)
                          .map(note -> each.submission().name() + ": " + note)
                          .stream())
              .toList(),
          terminal);
      list("not marked", withheld, terminal);
      list("marked, but not in the gradebook", unplaced, terminal);
      return withheld.isEmpty() && unplaced.isEmpty() ? Status.SUCCESS : Status.INPUT_ERRORS;
    }
  }

  private static Optional<Gradebook> gradebook(Settings settings, Lab lab, Disk disk)
      throws Refusal {
    Optional<String> name = settings.text(GRADEBOOK);
    if (name.isEmpty() && settings.has(COLUMN)) {
      throw new Refusal("--column is for a gradebook; use it with --gradebook");
    }
    if (name.isPresent() && settings.has(GRADESCOPE)) {
      throw new Refusal("--gradebook cannot be used with --gradescope");
    }
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Gradebook.read(name.get(), disk.read(name.get()), lab.name(), settings.text(COLUMN)));
  }

  /** Files of an earlier run would be compared too, so they are removed. */
  private static Optional<Path> changesFolder(Settings settings, Disk disk)
      throws IOException, Refusal {
    if (!settings.has(CHANGES)) {
      return Optional.empty();
    }
    String name = settings.text(CHANGES).orElseThrow();
    Path folder = disk.path(name);
    if (!Folders.entries(folder).isEmpty() && !Files.exists(folder.resolve(Reports.MARK))) {
      throw new Refusal("'" + name + "' is not empty; --changes needs a new folder");
    }
    for (String part : List.of(Copies.SUBMISSIONS, Copies.BASE)) {
      FileUtils.deleteDirectory(folder.resolve(part).toFile());
    }
    return Optional.of(folder);
  }

  /** What the instructor names may lie among the submissions, and is none of them. */
  private static List<Path> ownFiles(Settings settings, Disk disk) throws Refusal {
    List<Path> files = new ArrayList<>();
    for (Flag flag : List.of(Flags.OUTPUT, GRADEBOOK, REPORTS, CHANGES)) {
      if (settings.has(flag)) {
        files.add(disk.path(settings.text(flag).orElseThrow()).toAbsolutePath().normalize());
      }
    }
    return files;
  }

  /** A name that cannot be used is refused before any marking is done. */
  private static void refuseToLoseMarks(String output, Optional<Reports> reports, Disk disk)
      throws Refusal, IOException {
    if (!output.equals("-")) {
      requireWritable(output, disk);
    }
    if (reports.isPresent() && reports.get().isZip()) {
      requireWritable(reports.get().name(), disk);
    } else if (reports.isPresent()) {
      Files.createDirectories(disk.path(reports.get().name()));
    }
  }

  private static void requireWritable(String name, Disk disk) throws Refusal {
    Path file = disk.path(name).toAbsolutePath();
    if (Files.isDirectory(file)
        || !Files.isWritable(Files.exists(file) ? file : file.getParent())) {
      throw new Refusal("cannot write '" + name + "'");
    }
  }

  /** Gives the marks that found no place. */
  private static List<String> fill(
      Gradebook gradebook, List<Outcome> outcomes, String output, Terminal terminal)
      throws IOException, Refusal {
    Gradebook.Gaps gaps = gradebook.fill(outcomes);
    if (output.equals("-")) {
      terminal.write(gradebook.bytes());
    } else {
      new Disk(terminal).write(output, gradebook.bytes());
    }
    terminal.printError(
        "The marks are in the column '" + Quotation.printable(gradebook.title()) + "'.\n");
    list("handed in nothing", gaps.absent(), terminal);
    return gaps.unplaced();
  }

  private static void list(String heading, List<String> lines, Terminal terminal) {
    if (!lines.isEmpty()) {
      terminal.printError(
          "\n"
              + lines.size()
              + " "
              + heading
              + ":\n"
              + lines.stream()
                  .map(line -> "  " + Quotation.whole(line.replace('\n', ' ')))
                  .collect(joining()));
    }
  }
}
