package translab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import translab.support.cli.Arguments;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Manual;

/**
 * {@code translab lab refresh}: carries the solutions over a refactoring. Today's sources become
 * the one commit of a scratch repository that can see the checkout's history. There {@code git am}
 * merges each patch three ways, which also follows files that have moved.
 */
final class Refresh implements LabCommand.Action {
  private static final String MAIL_HEADER = "From: lab <lab@localhost>\nSubject: solution\n\n---\n";

  @Override
  public Manual manual() {
    return LabCommand.describe(
        "refresh", "[NAME...]", "merges the solutions with the sources as they are now", "");
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    List<Lab> labs = checkout.labs(arguments.operands());
    boolean allMerged = true;
    try (Scratch scratch = new Scratch()) {
      Git git = snapshot(checkout, labs, scratch.folder());
      for (Lab lab : labs) {
        allMerged &= refresh(lab, checkout, git, terminal);
        terminal.flush();
      }
    }
    return allMerged ? Status.SUCCESS : Status.INPUT_ERRORS;
  }

  private static Git snapshot(Checkout checkout, List<Lab> labs, Path folder) throws IOException {
    checkout.copySourcesTo(folder);
    for (Lab lab : labs) {
      checkout.copyLabTo(folder, lab);
    }
    Git git = Git.isolatedIn(folder);
    git.run("init");
    git.run("config", "user.name", "lab");
    git.run("config", "user.email", "lab@localhost");
    var objects = Git.in(checkout.root()).attempt("rev-parse", "--git-path", "objects");
    if (objects.succeeded()) {
      Path history = checkout.root().resolve(objects.output().strip());
      Files.writeString(folder.resolve(".git/objects/info/alternates"), history + "\n", UTF_8);
    }
    git.run("add", "--all", "--force");
    git.run("commit", "--quiet", "--message=sources");
    git.run("tag", "sources");
    return git;
  }

  private static boolean refresh(Lab lab, Checkout checkout, Git git, Terminal terminal)
      throws IOException, Refusal {
    Path mail = Files.writeString(git.folder().resolve(".git/solution"), MAIL_HEADER);
    Files.write(mail, Files.readAllBytes(Path.of(Solution.required(lab))), APPEND);
    Subprocess.Result merge = git.attempt("am", "--3way", "--keep-cr", mail.toString());
    if (!merge.succeeded()) {
      String conflicts = git.run("diff", "--name-only", "--diff-filter=U");
      git.run("am", "--abort");
      terminal.print("FAIL  " + lab.name() + ": the solution does not merge\n");
      terminal.print(
          conflicts.isEmpty()
              ? Quotation.messages("git says:", merge.errors())
              : Quotation.messages("conflicts in:", conflicts));
      terminal.print(
          "  run 'git apply --3way %s', mend the sources, and run 'translab lab record %s'\n"
              .formatted(checkout.relative(lab.solution()), lab.name()));
      return false;
    }
    byte[] patch = Solution.staged(git, "sources");
    git.run("reset", "--hard", "sources");
    if (patch.length == 0) {
      terminal.print("FAIL  " + lab.name() + ": the sources already hold the solution\n");
      return false;
    }
    terminal.print("ok    " + lab.name() + (Solution.save(lab, patch) ? ": rewritten\n" : "\n"));
    return true;
  }
}
