package translab.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.solution.Handout;
import translab.lab.solution.Patch;
import translab.lab.solution.Repository;
import translab.lab.solution.Stages;
import translab.lab.system.Bytes;
import translab.lab.system.Scratch;
import translab.support.cli.Arguments;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Flag;
import translab.support.tool.Manual;

/** {@code translab lab start}: it makes a new copy, so it never touches work that is there. */
final class Start implements LabCommand.Action {
  private static final Flag FOLDER =
      Flag.text("o", "output", "FOLDER", "a new or empty folder, in place of work/NAME");
  private static final Flag SOLVED =
      Flag.toggle(null, "solved", "for authors: merge the model solution into the copy");

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "start",
        "NAME",
        "makes a copy to work in, with the sources that a lab starts from",
        "minicalc-operators",
        FOLDER,
        SOLVED);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Lab lab = checkout.lab(arguments.operands().get(0));
    Path usual = checkout.root().resolve("work").resolve(lab.name());
    Path here = terminal.directory().toAbsolutePath().normalize();
    String name = arguments.settings().text(FOLDER).orElse(here.relativize(usual).toString());
    NewFolder folder = NewFolder.named(name, terminal);
    Stages stages = Stages.of(checkout, lab);
    Sources sources = arguments.settings().has(SOLVED) ? solved(stages, terminal) : stages.start();
    folder.fill(copy -> new Handout(checkout).writeLab(copy, lab, sources));
    if (arguments.settings().has(SOLVED)) {
      Bytes.of("# This copy has the model solution.\n*\n")
          .writeTo(folder.path().resolve(".gitignore"));
    }
    for (Lab earlier : stages.earlierLabs()) {
      if (!new Stages(checkout, earlier, sources).hasSolution()) {
        terminal.print(
            "This lab continues %s. The copy has your work on that, if it is in this checkout.\n"
                .formatted(earlier.name()));
      }
    }
    terminal.print(
        "Work in %s. There, run: bin/translab lab check %s\n".formatted(name, lab.name()));
    return Status.SUCCESS;
  }

  private static Sources solved(Stages stages, Terminal terminal) throws IOException, Refusal {
    if (!Files.exists(stages.lab().solution())) {
      return stages.solved();
    }
    try (Scratch scratch = new Scratch()) {
      Repository.Merged merged =
          Repository.withHistoryOf(stages.checkout(), scratch.folder())
              .merge(new Patch(stages.lab().solution()), stages.start());
      terminal.print(merged.trouble());
      return merged.sources();
    }
  }
}
