package translab.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import translab.support.cli.Arguments;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Flag;
import translab.support.tool.Manual;

/** {@code translab lab export}: what an instructor hands out, to students or to Gradescope. */
final class Export implements LabCommand.Action {
  private static final Flag GRADESCOPE =
      Flag.text(null, "gradescope", "NAME", "write this lab's autograder, a zip file, instead");

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "export",
        "DESTINATION",
        "copies the repository for students, without solutions or hidden cases",
        "../handout",
        GRADESCOPE);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Disk disk = new Disk(terminal.directory());
    String destination = arguments.operands().get(0);
    Optional<String> name = arguments.settings().text(GRADESCOPE);
    if (name.isPresent()) {
      Lab lab = checkout.lab(name.get());
      refuseIfSolved(checkout, List.of(lab));
      int cases = lab.cases().size();
      disk.write(destination, Gradescope.autograder(checkout, lab));
      terminal.printError("wrote an autograder with " + cases + " cases to " + destination + "\n");
    } else {
      refuseIfSolved(checkout, checkout.labs());
      copyForStudents(checkout, disk.path(destination), destination);
      terminal.printError("wrote a copy for students to " + destination + "\n");
    }
    return Status.SUCCESS;
  }

  private static void copyForStudents(Checkout checkout, Path folder, String name)
      throws Refusal, IOException {
    if (Files.exists(folder) && !(Files.isDirectory(folder) && Folders.entries(folder).isEmpty())) {
      throw new Refusal("'" + name + "' already exists; name a new or empty folder");
    }
    // The destination may lie within what is being copied, so the copy is made elsewhere first.
    try (Scratch scratch = new Scratch()) {
      checkout.copyStudentFilesTo(scratch.folder());
      Folders.copy(scratch.folder(), folder.toAbsolutePath());
    }
  }

  private static void refuseIfSolved(Checkout checkout, List<Lab> labs) throws Refusal {
    for (Lab lab : labs) {
      if (Solution.isApplied(lab, checkout)) {
        throw new Refusal(
            "the sources hold the solution of %s; take it out with: git apply -R %s"
                .formatted(lab.name(), checkout.relative(lab.solution())));
      }
    }
  }
}
