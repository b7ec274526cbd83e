package translab.lab.handin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import translab.lab.format.Sources;
import translab.lab.system.Bytes;

class LooseFilesTest {
  private static final String CHECKER = "toy/src/main/java/translab/toy/check/Checker.java";
  private static final Sources HANDOUT =
      Sources.of(CHECKER, Bytes.NONE)
          .with(Sources.of("base/src/main/java/translab/base/Checker.java", Bytes.NONE))
          .with(Sources.of("toy/src/main/javacc/Toy.jj", Bytes.of("PARSER_BEGIN(ToyParser)")));

  @ParameterizedTest
  @CsvSource({
    "Checker.java, package translab.toy.check;, " + CHECKER,
    "checker (2).java, 'package translab.toy.check;\nfinal class Checker {}', " + CHECKER,
    "ada.java.txt, 'package translab.toy.check;\npublic record Checker() {}', " + CHECKER,
    "src/New.java, package translab.base.more;, base/src/main/java/translab/base/more/New.java",
    "x/toy (1).JJ, not a grammar, toy/src/main/javacc/Toy.jj",
    "week1.jj, PARSER_BEGIN( ToyParser ), toy/src/main/javacc/Toy.jj",
    "Sum.jj, 'PARSER_BEGIN(SumParser)\npackage translab.sum;', ",
    "Try.java, class Try {}, ",
    "Main.java, package mine;, "
  })
  void aFileGoesByWhatItDeclaresOrByItsName(String path, String text, String place)
      throws Unusable {
    var files = new LooseFiles("toy", List.of("base", "toy"), HANDOUT);
    assertThat(files.place(Sources.of(path, Bytes.of(text))))
        .isEqualTo(
            Optional.ofNullable(place).map(p -> HANDOUT.with(Sources.of(p, Bytes.of(text)))));
  }
}
