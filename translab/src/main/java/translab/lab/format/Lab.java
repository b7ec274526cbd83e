package translab.lab.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import translab.lab.system.Folders;
import translab.support.cli.Refusal;

/**
 * A folder {@code MODULE/labs/TOPIC}, in the format that docs/writing-labs.md describes.
 *
 * @param run the command in {@code bin} that runs a case, and its options
 * @param suffix of the cases' programs
 * @param seconds the time limit for a case
 * @param answer the file in the folder that the student writes, if the translator is not to change
 * @param grammars those that must be LL(1)
 * @param fixed sources that are never taken from a submission
 * @param similar other sources that would give the answer away
 */
public record Lab(
    Path folder,
    int format,
    String title,
    int hours,
    List<String> run,
    String suffix,
    int seconds,
    Optional<String> answer,
    List<String> grammars,
    List<String> fixed,
    List<String> similar,
    Start start,
    Optional<RegressionRules> regression) {

  public static final String DESCRIPTION = "lab.properties";
  public static final String HANDOUT = "README.md";
  public static final String WRONG = "wrong";
  public static final String RIGHT = "right";

  /** Those of format 1, and those that each later format added. */
  private static final List<List<String>> KEYS =
      List.of(
          List.of("format", "title", "hours", "run", "suffix", "seconds", "answer"),
          List.of("examples", "changes", "regression", "after", "remove", "ll1", "fixed"),
          List.of("similar"));

  private static final int NEWEST_FORMAT = KEYS.size();

  /**
   * How the sources that the lab starts from differ from those of the checkout.
   *
   * @param after the lab whose solution is applied first
   * @param removed the sources that are then taken away
   * @param files the folder whose files are then added, if there is one
   */
  public record Start(Optional<String> after, List<String> removed, Optional<Path> files) {
    public boolean replacesSources() {
      return !removed.isEmpty() || files.isPresent();
    }

    public boolean isSpecial() {
      return after.isPresent() || replacesSources();
    }
  }

  /**
   * How the module's examples and transcripts are checked.
   *
   * @param examples the command that runs an example
   * @param changes the names of those that the lab's feature changes; * stands for any text
   * @param points what the check is worth, or -1 for a quarter of the cases' points
   */
  public record RegressionRules(List<String> examples, List<String> changes, int points) {}

  static Lab read(Path folder) throws IOException, Refusal {
    Keys keys = Keys.read(folder.resolve(DESCRIPTION));
    int format = format(keys);
    List<String> run = keys.command("run");
    Optional<String> answer = keys.optional("answer");
    if (!answer.orElse("none").matches("\\w[\\w.-]*")) {
      throw keys.refusal("'answer' must be the bare name of a file in the lab's folder");
    }
    var files = Optional.of(folder.resolve("start")).filter(f -> format > 1 && Files.exists(f));
    var regression =
        new RegressionRules(
            keys.command("examples", run), keys.words("changes"), keys.number("regression", 0, -1));
    return new Lab(
        folder,
        format,
        keys.text("title"),
        keys.number("hours", 1),
        run,
        keys.text("suffix"),
        keys.number("seconds", 1, 10),
        answer,
        keys.sourcePaths("ll1"),
        keys.sourcePaths("fixed"),
        keys.sourcePaths("similar"),
        new Start(keys.optional("after"), keys.sourcePaths("remove"), files),
        format > 1 && answer.isEmpty() ? Optional.of(regression) : Optional.empty());
  }

  private static int format(Keys keys) throws Refusal {
    int format = keys.number("format", 1);
    if (format > NEWEST_FORMAT) {
      throw keys.refusal(
          "format " + format + " needs a newer translab; this one reads up to " + NEWEST_FORMAT);
    }
    keys.allowOnly(format, KEYS);
    return format;
  }

  static String nameOf(Path folder) {
    return moduleOf(folder) + "-" + Folders.name(folder);
  }

  private static String moduleOf(Path folder) {
    return Folders.name(folder.getParent().getParent());
  }

  public String name() {
    return nameOf(folder);
  }

  public String module() {
    return moduleOf(folder);
  }

  public String command() {
    return run.get(0);
  }

  /** The answer's path from the root of the checkout. */
  public Optional<String> answerPath() {
    return answer.map(file -> module() + "/labs/" + Folders.name(folder) + "/" + file);
  }

  public Path solution() {
    return folder.resolve("solution.patch");
  }

  /** A change to the model solution that is {@link #WRONG}, or as {@link #RIGHT} as it. */
  public Path otherSolution(String kind, String name) {
    return folder.resolve(kind).resolve(name + ".patch");
  }

  public List<Path> otherSolutions(String kind) throws IOException {
    return Folders.entries(folder.resolve(kind)).stream()
        .filter(file -> Folders.name(file).endsWith(".patch"))
        .toList();
  }

  public boolean hasVariants() {
    return format >= 3;
  }

  /** The visible cases, then the hidden ones if this copy has them. */
  public List<Case> cases() throws IOException, Refusal {
    List<Case> cases = new ArrayList<>(new CaseFiles(this, folder.resolve(Case.VISIBLE)).cases());
    if (cases.isEmpty()) {
      throw new Refusal(folder.resolve(Case.VISIBLE) + " has no " + suffix + " files");
    }
    cases.addAll(new CaseFiles(this, folder.resolve(Case.HIDDEN)).cases());
    return cases;
  }

  /** The text of lab.properties for a copy whose sources are already those of the start. */
  public String descriptionOnceStarted() throws IOException {
    return Folders.text(folder.resolve(DESCRIPTION))
        .replaceAll("(?m)^[ \\t]*(after|remove|similar)\\b(.*\\\\\\n)*.*\\n?", "");
  }
}
