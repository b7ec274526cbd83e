package translab.lab;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import translab.lab.check.Attempt;
import translab.lab.check.Build;
import translab.lab.check.Builder;
import translab.lab.check.Exam;
import translab.lab.check.Marks;
import translab.lab.check.Translator;
import translab.lab.check.Trial;
import translab.lab.format.Checkout;
import translab.lab.format.Lab;
import translab.lab.format.Sources;
import translab.lab.system.Parallel;
import translab.lab.system.Quotation;
import translab.lab.system.Sandbox;
import translab.support.cli.Arguments;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.text.Text;
import translab.support.tool.Manual;

/** {@code translab lab check}: what a student runs after each change. */
final class Check implements LabCommand.Action {
  @Override
  public Manual manual() {
    return LabCommand.describe(
        "check",
        "NAME [CASE...]",
        "rebuilds, runs a lab's cases and explains each failure",
        "minicalc-operators",
        LabCommand.WITH,
        LabCommand.FROM,
        LabCommand.SECONDS);
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    List<String> operands = arguments.operands();
    Lab lab = checkout.lab(operands.get(0));
    long seconds = arguments.settings().number(LabCommand.SECONDS, lab.seconds());
    List<String> names = operands.subList(1, operands.size());
    Exam exam = chosen(Exam.read(checkout, lab, Sandbox.NONE, seconds), names);
    Checkout copy = LabCommand.workingCopy(checkout, arguments, terminal);
    Sources sources = copy.sources(lab);
    Optional<String> with = arguments.settings().text(LabCommand.WITH);
    if (with.isPresent()) {
      Translator own = new Translator.Own(with.get(), terminal.directory().toAbsolutePath());
      return check(exam.withoutRegression(), own, sources, names.isEmpty(), terminal);
    }
    if (lab.start().replacesSources() && copy.equals(checkout)) {
      terminal.printError(
          "warning: this lab starts from changed sources; make them with: translab lab start "
              + lab.name()
              + "\n");
    }
    try (Build build = new Builder(checkout, lab).buildAndKeep(sources)) {
      terminal.print(Quotation.whole(build.messages()));
      if (!build.succeeded()) {
        terminal.print(lab.name() + ": no case was run\n");
        return Status.INPUT_ERRORS;
      }
      terminal.flush();
      return check(exam, build.translator(), sources, names.isEmpty(), terminal);
    }
  }

  private static Exam chosen(Exam exam, List<String> names) throws Refusal {
    List<String> known = exam.names();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new Refusal("there is no case " + Text.quote(name) + "; try " + Text.either(known));
      }
    }
    return exam.only(name -> names.isEmpty() || names.contains(name));
  }

  private static Status check(
      Exam exam, Translator translator, Sources sources, boolean isWhole, Terminal terminal)
      throws IOException {
    Consumer<Trial> show =
        trial -> {
          terminal.print(trial.report());
          terminal.flush();
        };
    List<Trial> trials = Attempt.begin(exam, translator, sources).finish(Parallel.PROCESSORS, show);
    if (isWhole && !exam.earned(trials).equals(trials)) {
      terminal.print("note: what passed " + Marks.NEEDS_A_VALID_PROGRAM + "\n");
    }
    List<String> failed = trials.stream().filter(each -> !each.passed()).map(Trial::name).toList();
    terminal.print(summary(exam.lab(), trials.size(), failed));
    return failed.isEmpty() ? Status.SUCCESS : Status.INPUT_ERRORS;
  }

  private static String summary(Lab lab, int count, List<String> failed) {
    String passed =
        "%s: %d of %s passed\n"
            .formatted(lab.name(), count - failed.size(), Text.count(count, "case"));
    return failed.size() < 2
        ? passed
        : passed
            + "to see one failure: translab lab check %s %s\n".formatted(lab.name(), failed.get(0));
  }
}
