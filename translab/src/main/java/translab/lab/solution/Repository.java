package translab.lab.solution;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import translab.lab.format.Checkout;
import translab.lab.format.Sources;
import translab.lab.system.Folders;
import translab.lab.system.Git;
import translab.lab.system.Quotation;
import translab.lab.system.Subprocess;

/** A git repository in a scratch folder, in which patches are made and merged. */
public final class Repository {
  private static final String MAIL_HEADER = "From: lab <lab@localhost>\nSubject: solution\n\n---\n";

  private final Git git;

  /**
   * The result of a merge.
   *
   * @param sources with git's markers where there is a conflict
   * @param trouble the files with conflicts, or git's message; empty if there is none
   */
  public record Merged(Sources sources, String trouble) {}

  Repository(Path folder) throws IOException {
    git = Git.isolatedIn(folder);
    git.run("init");
    Files.writeString(
        folder.resolve(".git/config"), "[user]\nname = lab\nemail = lab@localhost\n", APPEND);
  }

  /** One that can also read the checkout's history, if it has any. */
  public static Repository withHistoryOf(Checkout checkout, Path folder) throws IOException {
    Repository repository = new Repository(folder);
    var objects = Git.in(checkout.root()).attempt("rev-parse", "--git-path", "objects");
    if (objects.succeeded()) {
      Path history = checkout.root().resolve(objects.output().strip());
      Files.writeString(folder.resolve(".git/objects/info/alternates"), history + "\n");
    }
    return repository;
  }

  Git git() {
    return git;
  }

  void commit(Sources sources) throws IOException {
    Sources present = files();
    for (String path : present.differingFrom(sources).paths()) {
      Files.delete(git.folder().resolve(path));
    }
    sources.differingFrom(present).writeTo(git.folder());
    git.run("add", "--all", "--force");
    git.run("commit", "--quiet", "--allow-empty", "--message=sources");
  }

  /**
   * Stores the files as each version of a solution left them. No commit has those, and a patch that
   * was recorded on top of one of those versions needs them as its ancestors.
   */
  void rememberVersionsOf(Path solution, Checkout checkout) throws IOException {
    String path = checkout.relative(solution);
    Git history = Git.in(checkout.root());
    Path old = git.folder().resolve(".git/old.patch");
    for (String commit :
        history.attempt("log", "--reverse", "--format=%H", "--", path).output().lines().toList()) {
      remember(Files.writeString(old, history.attempt("show", commit + ":./" + path).output()));
    }
    remember(solution);
  }

  private void remember(Path patch) throws IOException {
    String index = git.folder().resolve(".git/ancestors").toString();
    if (git.attempt("apply", "--build-fake-ancestor=" + index, patch.toString()).succeeded()) {
      git.with("GIT_INDEX_FILE", index).attempt("apply", "--cached", patch.toString());
    }
  }

  /** Applies a patch to sources that have changed since. {@code git am} follows renamed files. */
  public Merged merge(Patch patch, Sources sources) throws IOException {
    commit(sources);
    Path mail = Files.writeString(git.folder().resolve(".git/solution"), MAIL_HEADER);
    Files.write(mail, patch.followingMoves(sources), APPEND);
    Subprocess.Result merge = git.attempt("am", "--3way", "--keep-cr", mail.toString());
    Sources merged = files();
    if (merge.succeeded()) {
      return new Merged(merged, "");
    }
    String conflicts = git.run("diff", "--name-only", "--diff-filter=U");
    git.attempt("am", "--abort");
    return new Merged(
        merged,
        conflicts.isEmpty()
            ? Quotation.messages("git says:", errorsIn(merge.errors()))
            : Quotation.messages("conflicts in:", conflicts));
  }

  /** Git's hints are about a repository that the user never sees. */
  private static String errorsIn(String log) {
    return log.lines().filter(line -> !line.startsWith("hint:")).collect(joining("\n"));
  }

  private Sources files() throws IOException {
    List<Path> entries = Folders.entries(git.folder());
    return Sources.read(git.folder(), entries.stream().filter(e -> !e.endsWith(".git")).toList());
  }
}
