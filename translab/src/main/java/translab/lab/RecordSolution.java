package translab.lab;

import java.io.IOException;
import translab.support.cli.Arguments;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Manual;

/** {@code translab lab record}: makes a patch. It changes neither the sources nor git's index. */
final class RecordSolution implements LabCommand.Action {
  @Override
  public Manual manual() {
    return LabCommand.describe(
        "record",
        "NAME",
        "saves the uncommitted changes to the sources as a lab's solution",
        "minicalc-operators");
  }

  @Override
  public Status run(Checkout checkout, Arguments arguments, Terminal terminal)
      throws Refusal, IOException {
    Lab lab = checkout.lab(arguments.operands().get(0));
    String paths =
        lab.answer()
            .map(name -> checkout.relative(lab.folder().resolve(name)))
            .orElse(":(glob)*/" + Checkout.SOURCES + "/**");
    try (Scratch scratch = new Scratch()) {
      Git git = Git.in(checkout.root()).with("GIT_INDEX_FILE", scratch.folder() + "/index");
      git.run("read-tree", "HEAD");
      git.run("add", "--all", "--", paths);
      byte[] patch = Solution.staged(git, "HEAD");
      if (patch.length == 0) {
        throw new Refusal("the sources are as they were last committed; write the solution first");
      }
      Solution.save(lab, patch);
      terminal.print(git.run("diff-index", "--cached", "--name-status", "HEAD") + "\n");
    }
    String file = checkout.relative(lab.solution());
    terminal.print("recorded; to take it out of the sources: git apply -R " + file + "\n");
    return Status.SUCCESS;
  }
}
