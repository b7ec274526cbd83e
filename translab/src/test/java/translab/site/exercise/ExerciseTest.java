package translab.site.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import translab.support.cli.Refusal;

/** src/test/exercises has one question of each kind, whose answer has been checked line by line. */
class ExerciseTest {
  @ParameterizedTest
  @EnumSource(Kind.class)
  void aSeedGivesItsOwnPapers(Kind kind) throws Exception {
    List<Question> questions = kind.questions(3, 4);
    String expected = Files.readString(Path.of("src/test/exercises", kind.word() + ".md"));
    assertThat(Markdown.papers(kind.title, questions.subList(0, 1), true)).isEqualTo(expected);
    assertThat(questions.stream().map(it -> Markdown.of(it.parts()))).doesNotHaveDuplicates();
    assertThat(Markdown.papers(kind.title, kind.questions(4, 1), true)).isNotEqualTo(expected);
    assertThat(Markdown.papers(kind.title, questions, false)).doesNotContain("Answer");
  }

  @Test
  void signsOnAPageStayText() throws Refusal {
    assertThat(Html.papers("", Kind.LIVENESS.questions(3, 2), true))
        .contains("if d &lt; 50", "Answer to paper 2")
        .doesNotContain(" < ");
  }
}
