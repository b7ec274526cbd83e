package translab.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import translab.lab.system.Folders;

/** Labs on a real build, of the checkout in src/test/toy. Its lab asks for subtraction. */
class JavaToyTest {
  private static final String GRAMMAR = "sum/src/main/javacc/Sum.jj";
  private static final String MAIN = "sum/src/main/java/translab/sum/Sum.java";
  private static final String ARITHMETIC = "sum/src/main/java/translab/sum/Arithmetic.java";
  private static final String LAB = "sum/labs/minus/";
  private static final String SUBTRACT = "  | \"-\" right = number()  { left -= right; }\n";

  @TempDir static Path builtOnce;
  private Toy toy;

  @BeforeAll
  static void buildOnce() throws IOException {
    Folders.copy(Path.of("src/test/toy"), builtOnce);
    for (String name :
        List.of("shared-support/pom.xml", "shared-support/src/main", "bin/launch.sh")) {
      Folders.copy(Path.of("..", name), builtOnce.resolve(name));
    }
    assertThat(new Toy(builtOnce).run("pack", "sum-minus").err()).isEmpty();
  }

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    toy = new Toy(folder.resolve("the course"));
    Folders.copy(builtOnce, toy.root());
  }

  private static void solve(Toy copy) throws IOException {
    copy.edit(GRAMMAR, "{ \"+\" |", "{ \"+\" | \"-\" |");
    copy.edit(GRAMMAR, "  )*", SUBTRACT + "  )*");
  }

  private Toy started(String folder) {
    assertThat(toy.run("start", "sum-minus", "-o", folder).status()).isZero();
    return new Toy(toy.root().resolve(folder));
  }

  @Test
  void aChangedMessageIsShownBesideTheOldOne() throws IOException {
    solve(toy);
    toy.edit(MAIN, "not a sum", "bad");
    assertThat(toy.run("check", "sum-minus").out())
        .isEqualTo(
            """
            ok    one
            ok    twice
            ok    hidden/left
            FAIL  regression: the test errors/short worked before, and now gives something else
              transcript: sum/src/test/cases/errors/short.expected
              before:
                  1 | $ sum short.sum
              >   2 | ! short.sum:1: error: not a sum
                  3 | [exit 1]
              now:
                  1 | $ sum short.sum
              >   2 | ! short.sum:1: error: bad
                  3 | [exit 1]

            sum-minus: 3 of 4 cases passed
            """);
  }

  @Test
  void brokenWorkLosesMarksAndStaticVariablesDoNot() throws IOException {
    Toy broken = started("class/broken");
    solve(broken);
    broken.edit(ARITHMETIC, "left + right", "left");
    Toy counting = started("counting");
    solve(counting);
    counting.edit(GRAMMAR, "SumParser {}", "SumParser { static int uses; }");
    counting.edit(GRAMMAR, "<EOF>  { return left; }", "<EOF>  { return left + uses++; }");
    toy.run("pack", "sum-minus", "--from", "counting", "-o", "class/static.zip");
    assertThat(toy.grade("sum-minus", "--seconds=60"))
        .containsExactly(
            "broken,3,4,regression: examples/answer worked before; now: the output differs on line 1,1,1,1,0",
            "static,4,4,,1,1,1,1");
  }

  @Test
  void packReplacesOnlyAnEarlierPack() throws IOException {
    assertThat(toy.run("pack", "sum-minus").status()).isZero();
    toy.write("sum-minus.zip", "notes");
    assertThat(toy.run("pack", "sum-minus").err()).contains("will not write over 'sum-minus.zip'");
    assertThat(toy.read("sum-minus.zip")).isEqualTo("notes");
  }

  @Test
  void aBackupThatIsMovedIntoPlaceIsBuilt() throws IOException {
    solve(toy);
    Files.setLastModifiedTime(toy.root().resolve(GRAMMAR), FileTime.fromMillis(0));
    assertThat(toy.run("check", "sum-minus", "one").out()).startsWith("ok    one\n");
  }

  @Test
  void anErrorInAnUnchangedActionIsReportedInTheGrammar() throws IOException {
    toy.edit(ARITHMETIC, "int add", "int plus");
    assertThat(toy.run("check", "sum-minus").out())
        .startsWith(
            """
            sum/src/main/javacc/Sum.jj:13: error: cannot find symbol
              ( "+" right = number()  { left = Arithmetic.add(left, right); }
                                                         ^
              symbol:   method add(int,int)
            """)
        .endsWith("sum-minus: no case was run\n");
  }

  @Test
  void aConflictIsShownUntilItIsCorrected() throws IOException {
    toy.edit(GRAMMAR, "  )*", "  )* [ \"+\" \"0\" ]");
    toy.append(LAB + "lab.properties", "ll1 = " + GRAMMAR);
    for (int run = 0; run < 2; run++) {
      assertThat(toy.run("check", "sum-minus").out())
          .startsWith(GRAMMAR + ":")
          .contains("warning: conflict", "help: add the word to the list of tokens")
          .endsWith("in this lab JavaCC must give no warning\nsum-minus: no case was run\n");
    }
    toy.edit(GRAMMAR, " \"0\" ]", "]");
    toy.edit(GRAMMAR, "( \"+\"", "( LOOKAHEAD(2) \"+\"");
    assertThat(toy.run("check", "sum-minus").out())
        .startsWith(
            GRAMMAR
                + ": error: in this lab a choice may look at one token only, so use no LOOKAHEAD but LOOKAHEAD(1)\n");
  }

  @Test
  void verifyProvesThatEachWrongSolutionLosesMarks() throws IOException {
    Toy work = started("work");
    solve(work);
    toy.run("record", "sum-minus", "--from", "work");
    work.edit(
        GRAMMAR, "right = number()  { left -= right; }", "right = sum()  { return left - right; }");
    toy.run(
        "record", "sum-minus", "--from=work", "--wrong=right", "--because=Groups to the right.");
    assertThat(toy.read(LAB + "wrong/right.patch")).startsWith("Groups to the right.\n\ndiff ");
    assertThat(toy.run("verify", "--seconds=60").out())
        .isEqualTo(
            "ok    sum-minus\n        wrong/right.patch fails hidden/left\n1 of 1 lab verified\n");
  }
}
