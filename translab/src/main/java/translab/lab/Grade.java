package translab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import translab.support.cli.Arguments;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** {@code translab lab grade}: marks a class. Low marks are results, so they still exit with 0. */
final class Grade implements LabCommand.Action {
  private static final Flag JOBS =
      Flag.number("j", "jobs", 1, 256, "submissions at a time (default: one for each processor)");
  private static final Flag REPORTS =
      Flag.text(null, "reports", "FOLDER", "explain each submission's failures in a file here");
  private static final Flag GRADESCOPE =
      Flag.toggle(null, "gradescope", "FOLDER is one submission; write results.json, not CSV");

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "grade",
        "NAME FOLDER",
        "runs each submission in a folder, unsandboxed, and writes the marks as CSV",
        "minicalc-operators submissions -o marks.csv",
        Flags.OUTPUT,
        REPORTS,
        JOBS,
        LabCommand.WITH,
        LabCommand.SECONDS,
        GRADESCOPE);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Settings settings = arguments.settings();
    Disk disk = new Disk(terminal.directory());
    Lab lab = checkout.lab(arguments.operands().get(0));
    List<Path> submissions = submissions(arguments, terminal);
    String output = settings.text(Flags.OUTPUT).orElse("-");
    refuseIfUnwritable(output, disk);
    Optional<String> reports = settings.text(REPORTS);
    if (reports.isPresent()) {
      Files.createDirectories(disk.path(reports.get()));
    }

    Marker marker = Marker.prepare(checkout, lab, settings);
    List<Marks> marks =
        Parallel.map(
            submissions,
            (int) settings.number(JOBS, Parallel.PROCESSORS),
            submission -> announced(marker.mark(submission), terminal));

    String result = settings.has(GRADESCOPE) ? Gradescope.results(marks.get(0)) : Sheet.csv(marks);
    if (output.equals("-")) {
      terminal.print(result);
    } else {
      disk.write(output, result.getBytes(UTF_8));
    }
    for (Marks each : reports.isPresent() ? marks : List.<Marks>of()) {
      disk.write(reports.get() + "/" + each.name() + ".txt", each.report().getBytes(UTF_8));
    }
    return Status.SUCCESS;
  }

  private static List<Path> submissions(Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    String name = arguments.operands().get(1);
    Path folder = new Disk(terminal.directory()).path(name).toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      throw new Refusal("there is no folder '" + name + "'");
    }
    if (arguments.settings().has(GRADESCOPE)) {
      return List.of(folder);
    }
    List<Path> submissions = new ArrayList<>();
    for (Path entry : Folders.entries(folder)) {
      if (Files.isDirectory(entry) && !Folders.name(entry).equals(".git")) {
        submissions.add(entry);
      } else if (!Folders.name(entry).startsWith(".")) {
        String skipped = Quotation.printable(Folders.name(entry));
        terminal.printError("warning: '" + skipped + "' is not a folder, so it is not graded\n");
      }
    }
    if (submissions.isEmpty()) {
      throw new Refusal("'" + name + "' has no subfolders; unpack each submission into its own");
    }
    return submissions;
  }

  /** An hour of marking should not end in a complaint about a file name. */
  private static void refuseIfUnwritable(String output, Disk disk) throws Refusal {
    Path file = disk.path(output).toAbsolutePath();
    boolean writable =
        !Files.isDirectory(file) && Files.isWritable(Files.exists(file) ? file : file.getParent());
    if (!output.equals("-") && !writable) {
      throw new Refusal("cannot write '" + output + "'");
    }
  }

  private static synchronized Marks announced(Marks marks, Terminal terminal) {
    terminal.printError(marks.summary());
    return marks;
  }
}
