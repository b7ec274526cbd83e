package translab.lab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import translab.lab.check.Builder;
import translab.lab.check.Exam;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.mutant.Strength;
import translab.lab.solution.Proof;
import translab.lab.solution.Stages;
import translab.lab.system.Parallel;
import translab.lab.system.Sandbox;
import translab.support.cli.Arguments;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** {@code translab lab verify}: makes a {@link Proof} for each lab, several at a time. */
final class Verify implements LabCommand.Action {
  private static final Flag JOBS =
      Flag.number("j", "jobs", 1, 256, "labs at a time (default: one for each processor)");

  private static final Flag MUTANTS =
      Flag.toggle(
          null, "mutants", "also make small faults in the solution, and list those that pass");
  private static final Flag SAMPLE =
      Flag.number(null, "sample", 1, 1_000_000, "try only so many mutants of each lab");
  private static final Flag SEED =
      Flag.text(
          null, "seed", "TEXT", "chooses the sample, and the variants for other right solutions");

  private record Verdict(boolean sound, String text, Strength strength) {}

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "verify",
        "[NAME...]",
        "checks that each solution earns all the marks, and each wrong one fewer",
        "minicalc-operators",
        MUTANTS,
        SAMPLE,
        SEED,
        JOBS,
        LabCommand.SECONDS);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Settings settings = arguments.settings();
    if (settings.has(SAMPLE) && !settings.has(MUTANTS)) {
      throw new Refusal("--sample is for mutants; use it with --mutants");
    }
    List<Proof> proofs = new ArrayList<>();
    Sources ours = checkout.sources();
    for (Lab lab : checkout.labs(arguments.operands())) {
      Stages stages = new Stages(checkout, lab, ours.with(checkout.answer(lab)));
      stages.requireSolution();
      long seconds = settings.number(LabCommand.SECONDS, lab.seconds());
      Exam exam = Exam.read(checkout, lab, Sandbox.NONE, seconds);
      proofs.add(
          new Proof(stages, new Builder(checkout, lab), exam, settings.text(SEED).orElse("")));
    }
    int jobs = (int) settings.number(JOBS, Parallel.PROCESSORS);
    int jobsForALab = Math.max(1, jobs / Math.max(1, proofs.size()));
    List<Verdict> verdicts =
        Parallel.map(
            proofs,
            jobs,
            proof -> verdict(proof, settings, jobsForALab),
            verdict -> show(verdict, terminal));
    long sound = verdicts.stream().filter(Verdict::sound).count();
    if (settings.has(MUTANTS) && proofs.size() > 1) {
      terminal.print(
          "in all, "
              + verdicts.stream()
                  .map(Verdict::strength)
                  .reduce(Strength.NONE, Strength::plus)
                  .summary()
              + "\n");
    }
    terminal.print(sound + " of " + Text.count(proofs.size(), "lab") + " verified\n");
    return sound == proofs.size() && sound > 0 ? Status.SUCCESS : Status.INPUT_ERRORS;
  }

  private static Verdict verdict(Proof proof, Settings settings, int jobs) throws IOException {
    String name = proof.exam().lab().name();
    StringBuilder log = new StringBuilder();
    Optional<String> fault = proof.fault(log);
    if (fault.isPresent() || !settings.has(MUTANTS)) {
      return new Verdict(
          fault.isEmpty(),
          fault.map(why -> "FAIL  " + name + ": " + why).orElse("ok    " + name + "\n" + log),
          Strength.NONE);
    }
    try {
      Strength strength =
          Strength.of(
              proof.stages(),
              proof.builder(),
              proof.exam(),
              settings.number(SAMPLE, Long.MAX_VALUE),
              proof.seed(),
              jobs);
      String heading =
          (strength.isEnough() ? "ok    " : "FAIL  ") + name + ": " + strength.summary();
      return new Verdict(strength.isEnough(), heading + "\n" + log + strength.details(), strength);
    } catch (Refusal e) {
      return new Verdict(false, "FAIL  " + name + ": " + e.getMessage() + "\n", Strength.NONE);
    }
  }

  private static void show(Verdict verdict, Terminal terminal) {
    terminal.print(verdict.text());
    terminal.flush();
  }
}
