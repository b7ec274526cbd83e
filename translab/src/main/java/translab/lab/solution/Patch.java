package translab.lab.solution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;
import translab.lab.system.Folders;
import translab.lab.system.Git;
import translab.lab.system.Scratch;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;

/**
 * A solution, right or wrong: a patch whose paths start at the root of the checkout. It names each
 * old file by its hash, which is how a later merge finds the common ancestor.
 */
public record Patch(Path file) {
  private static final Pattern OLD_FILE = Pattern.compile("(?m)^--- a/(([^/]+/)\\S+)$");

  /** The text before the changes, where a wrong solution says what is wrong with it. */
  public String description() throws IOException {
    return Bytes.of(file).text().split("(?m)^diff --git ", 2)[0].strip();
  }

  public Sources applyTo(Sources sources) throws IOException, Refusal {
    return apply(sources)
        .orElseThrow(
            () ->
                new Refusal(Folders.name(file) + " no longer applies; run 'translab lab refresh'"));
  }

  boolean appliesTo(Sources sources) throws IOException {
    return apply(sources).isPresent();
  }

  /** Whether the sources have the changes already. Without git, it cannot tell and says no. */
  public boolean isIn(Sources sources) {
    try {
      return apply(sources, "--reverse").isPresent() && apply(sources).isEmpty();
    } catch (IOException noGitOrNoPatch) {
      return false;
    }
  }

  private Optional<Sources> apply(Sources sources, String... options) throws IOException {
    String text = Bytes.of(file).text();
    // Git writes a name in another form if it has unusual characters.
    Predicate<String> named = path -> text.contains(path) || !path.matches("[\\w/.-]+");
    try (Scratch scratch = new Scratch()) {
      sources.where(named).writeTo(scratch.folder());
      List<String> words = new ArrayList<>(List.of("apply", file.toString()));
      words.addAll(List.of(options));
      return Git.isolatedIn(scratch.folder()).attempt(words.toArray(String[]::new)).succeeded()
          ? Optional.of(sources.where(named.negate()).with(Sources.read(scratch.folder())))
          : Optional.empty();
    }
  }

  /**
   * The patch with the new path of each file that has moved within its module and kept its name.
   * Git follows a move only if at least half of the file is as it was.
   */
  byte[] followingMoves(Sources sources) throws IOException {
    String text = new String(Files.readAllBytes(file), ISO_8859_1);
    for (Matcher old = OLD_FILE.matcher(text); old.find(); ) {
      String module = old.group(2);
      String name = "/" + FilenameUtils.getName(old.group(1));
      Set<String> namesakes = sources.under(module).where(path -> path.endsWith(name)).paths();
      if (sources.get(old.group(1)) == null && namesakes.size() == 1) {
        text = text.replace(old.group(1), module + namesakes.iterator().next());
      }
    }
    return text.getBytes(ISO_8859_1);
  }

  /** The text of a patch from one version to another. */
  public static Bytes text(String description, Sources before, Sources after) throws IOException {
    var text = new ByteArrayOutputStream();
    text.writeBytes((description.isEmpty() ? "" : description + "\n\n").getBytes(UTF_8));
    text.writeBytes(changes(before.differingFrom(after), after.differingFrom(before)));
    return Bytes.of(text.toByteArray());
  }

  public void save(Bytes text) throws IOException, Refusal {
    new Disk(Files.createDirectories(file.getParent())).write(file.toString(), text.toArray());
  }

  private static byte[] changes(Sources before, Sources after) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Repository repository = new Repository(scratch.folder());
      repository.commit(before);
      repository.commit(after);
      Path patch = scratch.folder().resolve(".git/patch");
      repository
          .git()
          .run("diff-tree", "--binary", "--full-index", "--output=" + patch, "HEAD~", "HEAD");
      return Files.readAllBytes(patch);
    }
  }
}
