package translab.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.solution.Patch;
import translab.lab.solution.Stages;
import translab.lab.system.Git;
import translab.lab.system.Scratch;
import translab.support.cli.Arguments;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Flag;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** {@code translab lab record}: makes a patch. It changes neither the sources nor git's index. */
final class RecordSolution implements LabCommand.Action {
  private static final Flag WRONG =
      Flag.text(null, "wrong", "WORD", "save what differs from the solution as wrong/WORD.patch");
  private static final Flag RIGHT =
      Flag.text(null, "right", "WORD", "the same for another right solution, right/WORD.patch");
  private static final Flag BECAUSE =
      Flag.text(null, "because", "TEXT", "one line that says how it differs");

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "record",
        "NAME",
        "saves the uncommitted changes to the sources as a lab's solution",
        "minicalc-operators",
        WRONG,
        RIGHT,
        BECAUSE,
        LabCommand.FROM);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Lab lab = checkout.lab(arguments.operands().get(0));
    Checkout copy = LabCommand.workingCopy(checkout, arguments, terminal);
    boolean inPlace = copy.equals(checkout);
    Stages stages =
        inPlace ? new Stages(checkout, lab, committed(checkout, lab)) : Stages.of(checkout, lab);
    Optional<Path> other = fileOfOther(lab, arguments.settings());
    Patch patch = new Patch(other.orElse(lab.solution()));
    String description = description(patch, arguments.settings());

    Sources before = partOf(lab, other.isPresent() ? stages.solved() : stages.start());
    Sources after = partOf(lab, copy.sources(lab));
    if (before.equals(after)) {
      throw new Refusal(
          other.isPresent()
              ? "the sources are those of the solution; make the change first"
              : "the sources are as the lab starts; write the solution first");
    }
    patch.save(Patch.text(description, before, after));
    listChanges(before, after, terminal);
    String file = checkout.relative(patch.file());
    String advice = inPlace ? "; to take it out of the sources: git apply -R " : " in ";
    terminal.print("recorded" + advice + file + "\n");
    return Status.SUCCESS;
  }

  private static Optional<Path> fileOfOther(Lab lab, Settings settings) throws Refusal {
    if (settings.has(WRONG) && settings.has(RIGHT)) {
      throw new Refusal("--wrong cannot be used with --right");
    }
    String kind = settings.has(RIGHT) ? Lab.RIGHT : Lab.WRONG;
    Optional<String> word = settings.text(WRONG).or(() -> settings.text(RIGHT));
    if (word.isPresent() && !word.get().matches("\\w[\\w-]*")) {
      throw new Refusal("--" + kind + " takes a name of letters, digits and hyphens");
    }
    return word.map(name -> lab.otherSolution(kind, name));
  }

  /** A solution that is recorded again keeps its description. */
  private static String description(Patch patch, Settings settings) throws IOException, Refusal {
    String old = Files.exists(patch.file()) ? patch.description() : "";
    String text =
        settings.text(BECAUSE).map(line -> line.strip().replaceAll("\\s+", " ")).orElse(old);
    boolean isOther = settings.has(WRONG) || settings.has(RIGHT);
    if (isOther ? text.isEmpty() : settings.has(BECAUSE)) {
      throw new Refusal(
          (settings.has(RIGHT) ? "--right" : "--wrong") + " and --because go together");
    }
    return text;
  }

  private static Sources partOf(Lab lab, Sources sources) {
    return lab.answerPath().map(path -> sources.within(List.of(path))).orElse(sources);
  }

  private static Sources committed(Checkout checkout, Lab lab) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path copy = Files.createDirectory(scratch.folder().resolve("copy"));
      String paths = lab.answerPath().orElse(":(glob)*/" + Checkout.SOURCES + "/**");
      Git.in(checkout.root())
          .with("GIT_INDEX_FILE", scratch.folder() + "/index")
          .run("--work-tree=" + copy, "restore", "--source=HEAD", "--", paths);
      return Sources.read(copy);
    }
  }

  private static void listChanges(Sources before, Sources after, Terminal terminal) {
    for (String path : before.differingFrom(after).with(after.differingFrom(before)).paths()) {
      String change =
          before.get(path) == null ? "added  " : after.get(path) == null ? "deleted" : "changed";
      terminal.print(change + " " + path + "\n");
    }
  }
}
