package translab.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import translab.lab.build.Cache;
import translab.lab.check.Build;
import translab.lab.check.Builder;
import translab.lab.check.Exam;
import translab.lab.check.Runner;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.solution.Stages;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.lab.system.Sandbox;
import translab.lab.variant.VariantMaker;
import translab.lab.variant.Variants;
import translab.support.cli.Refusal;
import translab.support.cli.Terminal;
import translab.support.tool.Flag;
import translab.support.tool.Settings;

/**
 * The option {@code --seed}. Without it, the seed is one that is made once and kept in the
 * checkout.
 */
final class Seed {
  static final Flag FLAG =
      Flag.text(
          null, "seed", "TEXT", "a secret for the variants of the cases (default: .lab-seed)");
  private static final String FILE = ".lab-seed";

  private Seed() {}

  /** Gives the exam with the variants, if the lab has them. */
  static Exam vary(Exam exam, Stages stages, Settings settings, Terminal terminal)
      throws IOException, Refusal {
    Lab lab = exam.lab();
    if (!lab.hasVariants()) {
      return exam;
    } else if (Variants.in(lab.folder()).exist()) {
      return Variants.in(lab.folder()).addTo(exam);
    } else if (!stages.hasSolution()) {
      terminal.printError(
          "warning: this copy has no model solution, so no variants of the cases are run\n");
      return exam;
    }
    Optional<String> given = settings.text(FLAG);
    return withVariants(
        exam, stages, given.isPresent() ? given.get() : kept(stages.checkout(), terminal));
  }

  /** Makes the variants with the model solution, unless an earlier command has. */
  private static Exam withVariants(Exam exam, Stages stages, String seed)
      throws IOException, Refusal {
    Path cache = Cache.of(stages.checkout()).folder();
    Variants kept =
        new Variants(cache.resolve("variants-" + Bytes.of(stages.checksum() + seed).checksum()));
    if (!kept.exist()) {
      Sources solved = stages.solved();
      try (Build model =
          new Builder(stages.checkout(), exam.lab()).buildAndKeep(solved).orRefuse(exam.lab())) {
        Exam ours = Exam.read(stages.checkout(), exam.lab(), Sandbox.NONE, exam.lab().seconds());
        Variants draft =
            new Variants(Files.createTempDirectory(cache, "draft")); // only we can read it
        draft.write(
            ours.withCases(
                new VariantMaker(Runner.of(ours, model.translator(), solved), seed)
                    .vary(ours.cases())));
        if (!draft.folder().toFile().renameTo(kept.folder().toFile())) {
          FileUtils.deleteDirectory(draft.folder().toFile()); // another command was quicker
        }
      }
    }
    return kept.addTo(exam);
  }

  private static String kept(Checkout checkout, Terminal terminal) throws IOException, Refusal {
    Path file = checkout.root().resolve(FILE);
    if (!Files.exists(file)) {
      if (!Files.isWritable(checkout.root())) {
        throw new Refusal("cannot keep a seed in " + file + "; give one with --seed");
      }
      Path draft = Files.createTempFile(checkout.root(), FILE, null); // only we can read it
      Files.move(Files.writeString(draft, UUID.randomUUID() + "\n"), file);
      terminal.printError(
          "Made the seed "
              + file
              + ". Keep it, and keep it secret: the same seed gives the same marks.\n");
    }
    return Folders.text(file).strip();
  }
}
