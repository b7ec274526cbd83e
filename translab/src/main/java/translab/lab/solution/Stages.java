package translab.lab.solution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.support.cli.Help;
import translab.support.cli.Refusal;

/**
 * The versions of the sources that belong to a lab. Each is made from the one before:
 *
 * <pre>
 * ours --(solution of 'after')--> given --('remove', start/)--> start --(solution.patch)--> solved
 * </pre>
 */
public record Stages(Checkout checkout, Lab lab, Sources ours) {
  public static Stages of(Checkout checkout, Lab lab) throws IOException {
    return new Stages(checkout, lab, checkout.sources(lab));
  }

  /** The labs that this one continues, the earliest first. */
  public List<Lab> earlierLabs() throws IOException, Refusal {
    List<Lab> labs = new ArrayList<>();
    for (Lab at = lab; at.start().after().isPresent(); labs.add(0, at)) {
      at = checkout.lab(at.start().after().get());
      if (labs.contains(at)) {
        throw new Refusal(at.name() + " comes after itself; correct 'after' in " + Lab.DESCRIPTION);
      }
    }
    return labs;
  }

  /**
   * A copy for students has no solutions. There the student's own work on the earlier lab counts.
   */
  public Sources given() throws IOException, Refusal {
    List<Lab> earlier = earlierLabs();
    if (earlier.isEmpty()) {
      return ours;
    }
    Stages before = new Stages(checkout, earlier.get(earlier.size() - 1), ours);
    if (!before.hasSolution() || new Patch(before.lab.solution()).isIn(ours)) {
      return ours;
    }
    try {
      return before.solved();
    } catch (Refusal e) {
      throw new Refusal("in " + before.lab.name() + ", " + e.getMessage());
    }
  }

  public Sources start() throws IOException, Refusal {
    Sources start = given().without(lab.start().removed());
    Optional<Path> files = lab.start().files();
    return files.isPresent() ? start.with(Sources.read(files.get())) : start;
  }

  /** A lab that empties a phase needs no patch: our own version of the phase is its solution. */
  public boolean hasSolution() {
    return Files.exists(lab.solution()) || lab.start().replacesSources();
  }

  public boolean solutionApplies() throws IOException, Refusal {
    return Files.exists(lab.solution())
        ? new Patch(lab.solution()).appliesTo(start())
        : hasSolution();
  }

  public void requireSolution() throws Refusal {
    if (!hasSolution()) {
      throw new Refusal(lab.name() + " has no solution.patch; a copy for students has none");
    }
  }

  public Sources solved() throws IOException, Refusal {
    requireSolution();
    return Files.exists(lab.solution()) ? new Patch(lab.solution()).applyTo(start()) : given();
  }

  /** Changes with the version, the sources, and anything that the module's labs are checked by. */
  public String checksum() throws IOException {
    Path module = checkout.root().resolve(lab.module());
    List<Path> places =
        Stream.of("labs", "examples", "src/test/cases").map(module::resolve).toList();
    return Help.version() + lab.name() + ours.with(Sources.read(module, places)).checksum();
  }

  /** Whether the solution has been applied to the checkout, and not taken out again. */
  public boolean isSolvedAlready() {
    return !lab.start().replacesSources() && new Patch(lab.solution()).isIn(ours);
  }
}
