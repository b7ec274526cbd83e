package translab.site.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import translab.automata.show.Construction;

/** Writes papers as Markdown. */
final class Markdown {
  private Markdown() {}

  static String papers(String title, List<Question> questions, boolean withAnswers) {
    List<String> papers = new ArrayList<>();
    for (Question question : questions) {
      papers.add(
          "# "
              + title
              + ": paper "
              + (papers.size() + 1)
              + "\n\n"
              + of(question.parts())
              + (withAnswers ? "\n## Answer\n\n" + of(question.answer()) : ""));
    }
    return String.join("\n", papers);
  }

  static String of(List<Object> parts) {
    return parts.stream().map(Markdown::part).collect(joining("\n"));
  }

  private static String part(Object part) {
    if (part instanceof Question.Code code) {
      return "```text\n" + code.text().strip() + "\n```\n";
    } else if (part instanceof Construction table) {
      return "### "
          + table.title
          + "\n\n"
          + row(table.headings)
          + "| --- ".repeat(table.headings.size())
          + "|\n"
          + table.rows.stream().map(row -> row(row.cells())).collect(joining());
    }
    return escaped((String) part) + "\n";
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> escaped(cell).replace("\n", "<br>"))
        .collect(joining(" | ", "| ", " |\n"));
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\|*_<$`\\[]", "\\\\$0");
  }
}
