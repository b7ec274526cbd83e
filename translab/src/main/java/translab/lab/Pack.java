package translab.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import translab.lab.build.Jars;
import translab.lab.check.Build;
import translab.lab.check.Builder;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Origin;
import translab.lab.format.Sources;
import translab.support.cli.Arguments;
import translab.support.cli.DefaultOutput;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Manual;

/** {@code translab lab pack}: makes the file that a student hands in. */
final class Pack implements LabCommand.Action {
  private static final Flag FILE =
      Flag.text("o", "output", "FILE", "the zip, in place of NAME.zip");

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "pack",
        "NAME",
        "makes the zip file to hand in",
        "minicalc-operators",
        FILE,
        LabCommand.FROM);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Lab lab = checkout.lab(arguments.operands().get(0));
    Checkout copy = LabCommand.workingCopy(checkout, arguments, terminal);
    String name = arguments.settings().text(FILE).orElse(lab.name() + ".zip");
    if (!name.endsWith(".zip")) {
      throw new Refusal("the name of the file must end in .zip");
    }
    Disk disk = new Disk(terminal.directory());
    if (!arguments.settings().has(FILE) && isOtherFile(disk.path(name))) {
      throw DefaultOutput.refusal(name);
    }
    Builder builder = new Builder(checkout, lab);
    Sources sources = copy.sources(lab);
    Sources files = sources.within(lab.answerPath().map(List::of).orElse(builder.modules()));
    if (lab.answer().isEmpty()) {
      List<Path> poms =
          builder.modules().stream().map(m -> copy.root().resolve(m + "/pom.xml")).toList();
      files = files.with(Sources.read(copy.root(), poms));
    }
    disk.write(
        name, Jars.zip(files.with(Sources.of(Origin.FILE, Origin.text(Optional.of(lab)))).files()));
    terminal.print(
        "Hand in " + name + ". It has " + Text.count(files.paths().size(), "file") + ".\n");
    try (Build build = builder.buildAndKeep(sources)) {
      if (!build.succeeded()) {
        terminal.printError(
            "warning: this work %s, so it will earn nothing; run: translab lab check %s\n"
                .formatted(build.problem(), lab.name()));
      }
    }
    return Status.SUCCESS;
  }

  /** Whether the file exists, and was not made by this command. */
  private static boolean isOtherFile(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      return zip.getEntry(Origin.FILE) == null;
    } catch (IOException notAZip) {
      return Files.exists(file);
    }
  }
}
