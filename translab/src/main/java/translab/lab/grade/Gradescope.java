package translab.lab.grade;

import static java.util.stream.Collectors.joining;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import translab.lab.check.Exam;
import translab.lab.check.Marks;
import translab.lab.check.Trial;
import translab.lab.format.Case;
import translab.lab.format.Lab;
import translab.lab.solution.Handout;
import translab.lab.solution.Stages;
import translab.lab.system.Folders;
import translab.lab.system.Quotation;
import translab.lab.system.Scratch;
import translab.lab.variant.Variants;
import translab.support.cli.Refusal;

/** Gradescope's two formats: the autograder that it is given, and the results that it reads. */
public final class Gradescope {
  private Gradescope() {}

  /** A zip of two scripts, and a checkout that has this one lab, at its start, and no solution. */
  public static byte[] autograder(Stages stages, Exam exam, Optional<String> with)
      throws IOException, Refusal {
    try (Scratch scratch = new Scratch()) {
      Lab lab = stages.lab();
      Path copy = scratch.folder().resolve("translab");
      new Handout(stages.checkout()).writeLab(copy, lab, stages.start());
      stages.checkout().copy(lab.folder(), copy, Case.HIDDEN);
      Variants.in(copy.resolve(stages.checkout().relative(lab.folder()))).write(exam);
      Path file = scratch.folder().resolve("autograder.zip");
      var settings = Map.of("create", true, "enablePosixFileAttributes", true);
      try (FileSystem zip = FileSystems.newFileSystem(file, settings)) {
        Folders.copy(copy, zip.getPath("/translab"));
        for (String name : List.of("setup.sh", "run_autograder")) {
          Folders.allow(Files.writeString(zip.getPath(name), script(name, lab, with)), true);
        }
      }
      return Files.readAllBytes(file);
    }
  }

  private static String script(String name, Lab lab, Optional<String> with) throws IOException {
    try (InputStream template = Gradescope.class.getResourceAsStream("/translab/lab/" + name)) {
      String arguments = quoted(lab.name()) + with.map(c -> " " + quoted("--with=" + c)).orElse("");
      return Folders.text(template.readAllBytes()).replace("'@LAB@'", arguments);
    }
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** A mark that is withheld has no score, and no tests from which Gradescope could add one up. */
  static String results(Outcome outcome, boolean showsHidden) {
    Marks marks =
        outcome
            .marks()
            .orElse(
                new Marks(
                    List.of(),
                    "was not marked. It "
                        + outcome.note().replaceFirst(";[^;]*$", "")
                        + ". Upload the file that 'lab pack' makes, or ask your instructor",
                    "",
                    ""));
    String output =
        Stream.of(marks.problem(), marks.remark())
            .filter(text -> !text.isEmpty())
            .map(text -> "The submission " + text + ".\n")
            .collect(joining());
    JsonObject results = new JsonObject();
    results.addProperty("output", output + Quotation.whole(marks.log()));
    for (String format : List.of("output_format", "test_output_format", "test_name_format")) {
      results.addProperty(format, "text");
    }
    JsonArray tests = new JsonArray();
    for (Trial trial : (showsHidden ? marks : marks.withoutSecrets()).trials()) {
      // Students may submit many times, so a variant that they saw could go into a table.
      if (trial.failedInAVariant() && !Case.isHidden(trial.name())) {
        tests.add(test(trial.namingOnly("a variant with other names and numbers"), false));
        tests.add(
            test(
                new Trial(
                    trial.name() + " (the variant)",
                    0,
                    trial.failure(),
                    trial.rule(),
                    trial.details()),
                true));
      } else {
        tests.add(test(trial, Case.isHidden(trial.name())));
      }
    }
    results.add("tests", tests);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(results)
        + "\n";
  }

  private static JsonObject test(Trial trial, boolean isSecret) {
    JsonObject test = new JsonObject();
    test.addProperty("name", trial.name());
    test.addProperty("score", trial.points());
    test.addProperty("max_score", trial.possible());
    test.addProperty("status", trial.passed() ? "passed" : "failed");
    test.addProperty("visibility", isSecret ? "after_published" : "visible");
    test.addProperty("output_format", "text");
    test.addProperty("output", trial.explanation());
    return test;
  }
}
