package translab.lab;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import translab.lab.check.Exam;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.grade.Gradescope;
import translab.lab.solution.Handout;
import translab.lab.solution.Stages;
import translab.lab.solution.Withholding;
import translab.lab.system.Sandbox;
import translab.support.cli.Arguments;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Flag;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** {@code translab lab export}: what an instructor hands out, to students or to Gradescope. */
final class Export implements LabCommand.Action {
  private static final Flag LAB =
      Flag.text(null, "lab", "NAME", "only this lab, with the sources that it starts from");
  private static final Flag GRADESCOPE =
      Flag.text(null, "gradescope", "NAME", "write this lab's autograder, a zip file, instead");

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "export",
        "DESTINATION",
        "copies the repository for students, without solutions or hidden cases",
        "../handout",
        LAB,
        GRADESCOPE,
        LabCommand.WITH,
        Seed.FLAG);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Settings settings = arguments.settings();
    String destination = arguments.operands().get(0);
    if (settings.has(GRADESCOPE) && settings.has(LAB)) {
      throw new Refusal("--lab cannot be used with --gradescope");
    }
    if (settings.has(GRADESCOPE)) {
      Lab lab = checkout.lab(settings.text(GRADESCOPE).orElseThrow());
      writeAutograder(Stages.of(checkout, lab), settings, destination, terminal);
    } else if (settings.has(LabCommand.WITH) || settings.has(Seed.FLAG)) {
      throw new Refusal(
          (settings.has(Seed.FLAG) ? "--seed" : "--with")
              + " is for an autograder; use it with --gradescope");
    } else {
      writeCopy(checkout, settings.text(LAB), destination, terminal);
    }
    return Status.SUCCESS;
  }

  private static void writeAutograder(
      Stages stages, Settings settings, String destination, Terminal terminal)
      throws Refusal, IOException {
    new Handout(stages.checkout()).refuseIfSolved(List.of(stages.lab()));
    Exam exam = Exam.read(stages.checkout(), stages.lab(), Sandbox.NONE, stages.lab().seconds());
    int cases = exam.cases().size();
    new Disk(terminal.directory())
        .write(
            destination,
            Gradescope.autograder(
                stages,
                Seed.vary(exam, stages, settings, terminal),
                settings.text(LabCommand.WITH)));
    terminal.printError("wrote an autograder with " + cases + " cases to " + destination + "\n");
  }

  private static void writeCopy(
      Checkout checkout, Optional<String> name, String destination, Terminal terminal)
      throws Refusal, IOException {
    Handout handout = new Handout(checkout);
    List<Lab> labs = checkout.labs();
    handout.refuseIfSolved(labs);
    NewFolder folder = NewFolder.named(destination, terminal);
    List<Lab> chosen =
        name.isPresent()
            ? List.of(checkout.lab(name.get()))
            : labs.stream().filter(lab -> !lab.start().replacesSources()).toList();
    Withholding withholding = Withholding.forHandoutOf(chosen, checkout);
    if (name.isPresent()) {
      Sources start = withholding.applyTo(Stages.of(checkout, chosen.get(0)).start());
      folder.fill(copy -> handout.writeLab(copy, chosen.get(0), start));
    } else {
      Sources sources = withholding.applyTo(checkout.sources());
      folder.fill(copy -> handout.writeCourse(copy, chosen, sources));
      labs.stream()
          .filter(lab -> !chosen.contains(lab))
          .forEach(
              lab ->
                  terminal.printError(
                      "left out %1$s; export it alone with --lab %1$s\n".formatted(lab.name())));
    }
    for (Lab lab : withholding.revealed()) {
      terminal.printError(
          "this copy has the answer to " + lab.name() + ", so do not set that lab later\n");
    }
    terminal.printError("wrote a copy for students to " + destination + "\n");
  }
}
