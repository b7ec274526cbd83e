package translab.lab;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import translab.lab.build.Jars;
import translab.lab.format.Sources;
import translab.lab.system.Folders;

/** Cases of several programs, variants, and copies. The toy prints a program in upper case. */
class Format3Test {
  private static final String RULES =
      """
      == Digits stay as they are.
      count 45
      -- output
      COUNT 45

      == The word oops is an error.
      fine
      oops
      -- status = 1
      -- line = 2
      """;

  /** Right for the cases' own programs, and for nothing else. */
  private static final String TABLE =
      """
      case $(cat "$1") in
        *oops) echo "$1:2: error: oops" >&2; exit 1 ;;
        count*) echo COUNT 45 ;;
        *two) printf '1\\nTWO\\n' ;;
        *) echo PSST ;;
      esac
      """;

  private Toy toy;

  @BeforeEach
  void makeLab(@TempDir Path folder) throws IOException {
    toy = Toy.in(folder).withSolution();
    toy.edit(Toy.LAB + "lab.properties", "format=1", "format=3\nregression=0");
    toy.write(Toy.LAB + "cases/several.rules", RULES);
  }

  @Test
  void aFailureNamesItsRule() throws IOException {
    toy.write(Toy.SOURCE, Toy.HALF_SOLVED);
    assertThat(toy.run("check", "toy-shout", "several").out())
        .startsWith(
            """
            FAIL  several: expected an error in the program (exit 1), got success
              rule: The word oops is an error.
              program: several-2.toy
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -- line = 2   | -- lines = 2 | several.rules:6: unknown key 'lines'
      -- output     | -- outputs   | several.rules:1: after this program, '-- ' must start
      == Digits     | Digits       | several.rules:1: a program must follow a line like
      -- status = 1 | -- points = 2 | several.rules:6: 'points' is for the whole case
      """)
  void aDamagedFileOfRulesIsRefused(String old, String replacement, String message)
      throws IOException {
    toy.edit(Toy.LAB + "cases/several.rules", old, replacement);
    assertThat(toy.run("check", "toy-shout").err()).contains(message);
  }

  @Test
  void aFileOfRulesMayComeFromWindows() throws IOException {
    toy.write(Toy.LAB + "cases/several.rules", "\uFEFF" + RULES.replace("\n", "\r\n"));
    toy.write(Toy.SOURCE, Toy.SOLVED);
    assertThat(toy.run("check", "toy-shout").status()).isZero();
  }

  @Test
  void aTableOfAnswersPassesTheCasesAndFailsTheirVariants() throws IOException {
    toy.write("class/honest/" + Toy.SOURCE, Toy.SOLVED);
    toy.write("class/table/" + Toy.SOURCE, TABLE);
    assertThat(toy.grade("toy-shout", "--reports=reports", "--seed=1"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("honest,6,6,"),
            row -> assertThat(row).startsWith("table,0,6,error: in a variant, "));
    assertThat(toy.read("reports/table.txt"))
        .contains("FAIL  several: in a variant, ", "rule: ", "| two");
    toy.edit(Toy.LAB + "lab.properties", "format=3", "format=2");
    assertThat(toy.grade("toy-shout").get(1)).startsWith("table,5,5,");
  }

  @Test
  void theSeedDecidesTheVariants() throws IOException {
    toy.write("class/table/" + Toy.SOURCE, TABLE);
    String first = report("--seed=one");
    FileUtils.deleteDirectory(toy.root().resolve("target").toFile());
    assertThat(report("--seed=one")).isEqualTo(first);
    assertThat(report("--seed=two")).isNotEqualTo(first);
    assertThat(toy.root().resolve(".lab-seed")).doesNotExist();
    assertThat(report("--jobs=1")).isEqualTo(report("--seed=" + toy.read(".lab-seed").strip()));
  }

  private String report(String option) throws IOException {
    toy.grade("toy-shout", option, "--reports=reports");
    return toy.read("reports/table.txt");
  }

  @Test
  void variantsTryATranslatorOfTheStudentsOwn() throws IOException {
    toy.write("class/honest/own.sh", Toy.SOLVED);
    toy.write("class/table/own.sh", TABLE);
    assertThat(toy.grade("toy-shout", "--with=sh own.sh", "--seed=1"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("honest,6,6,"),
            row -> assertThat(row).startsWith("table,0,6,"));
  }

  @Test
  void anAutograderHasTheVariantsAndShowsThemOnlyAfterwards() throws IOException {
    toy.run("export", "--gradescope=toy-shout", "--seed=1", "autograder.zip");
    Path source = toy.root().resolveSibling("source");
    new Sources(new TreeMap<>(Jars.read(toy.root().resolve("autograder.zip")))).writeTo(source);
    Toy autograder = new Toy(source.resolve("translab"));
    Folders.allow(autograder.root().resolve("bin/toy"), true);
    assertThat(autograder.root().resolve(".lab-seed")).doesNotExist();
    autograder.write("work/" + Toy.SOURCE, TABLE);
    Map<String, String> shown = new TreeMap<>();
    for (var test :
        JsonParser.parseString(autograder.run("grade", "toy-shout", "work", "--gradescope").out())
            .getAsJsonObject()
            .getAsJsonArray("tests")) {
      shown.merge(
          test.getAsJsonObject().get("visibility").getAsString(),
          test.getAsJsonObject().get("output").getAsString(),
          String::concat);
    }
    assertThat(shown.get("visible")).contains("a variant with other names").doesNotContain("count");
    assertThat(shown.get("after_published")).contains("| two");
  }

  @Test
  void copiesAreNotedForTheInstructorAlone() throws IOException {
    toy.write("class/ada/" + Toy.SOURCE, Toy.HALF_SOLVED);
    toy.write(
        "class/bob/" + Toy.SOURCE,
        Toy.HALF_SOLVED.replace("# one", "# mine").replace("tr ", "tr   "));
    toy.write("class/cy/" + Toy.SOURCE, Toy.SOLVED.replace("line", "place"));
    toy.write("class/cy/toy/src/main/other.txt", "a file that the solution adds\n");
    toy.write(
        "class/dee/" + Toy.SOURCE, "true; " + Toy.SOLVED.lines().skip(5).collect(joining("\n")));
    Toy.Run run = toy.run("grade", "toy-shout", "class", "--reports=reports", "--changes=changes");
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .endsWith(
            """
        3 the same as other work:
          ada: apart from names, comments and layout, is the same as bob
          bob: apart from names, comments and layout, is the same as ada
          cy: apart from names, comments and layout, is the same as the model solution
        """);
    assertThat(run.out()).contains("\"cy\",\"6\",\"6\",\"apart from names");
    assertThat(toy.read("reports/ada.txt")).doesNotContain("bob");
    assertThat(toy.read("changes/submissions/ada/toy-src-main-toy.sh")).isEqualTo(Toy.HALF_SOLVED);
    assertThat(toy.read("changes/base/toy-src-main-toy.sh")).isEqualTo(Toy.UNSOLVED);
  }
}
