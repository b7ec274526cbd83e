package translab.grammar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.source.SourceText;
import translab.support.testing.Cases;
import translab.support.tool.Manual;

class GrammarCommandTest {
  /** A transcript names a command by one word. */
  private record Renamed(Command command) implements Command {
    @Override
    public Manual manual() {
      return new Manual("grammar", "", "", "", command.manual().flags());
    }

    @Override
    public Status run(Arguments arguments, Terminal terminal) throws Refusal {
      return command.run(arguments, terminal);
    }
  }

  @TestFactory
  Stream<DynamicTest> cases() {
    return Cases.of(List.of(new Renamed(new GrammarCommand())));
  }

  @Test
  void thePageHasLinkedDiagramsAndTokensStayText() {
    String grammar =
        """
        PARSER_BEGIN(P) class P {} PARSER_END(P)
        void page() : {} { ( tag() )* }
        void tag() : {} { "<script>" | "&" }
        """;
    assertThat(GrammarAnalysis.of(new SourceText("<b>.jj", grammar)).html().orElseThrow())
        .contains("<a href='#rule-tag'>", "<section id='rule-tag'>", ">&lt;script&gt;</text>")
        .doesNotContain("<script>", "<b>");
  }

  /** JavaCC's own check would take 2 to the power of 60 steps. */
  @Test
  void nullableRulesThatUseTheNextTwiceAreAnalysed() {
    String rules =
        IntStream.range(0, 60)
            .mapToObj(i -> "void r%d() : {} { r%d() r%2$d() }\n".formatted(i, i + 1))
            .collect(joining());
    String grammar =
        "PARSER_BEGIN(P) class P {} PARSER_END(P)\n" + rules + "void r60() : {} { [ \"a\" ] }";
    assertThat(GrammarAnalysis.explain("P.jj", grammar)).contains("conflict in rule 'r60'");
  }
}
