package translab.site.exercise;

import static java.util.stream.Collectors.joining;

import java.util.List;
import translab.automata.show.Construction;
import translab.support.text.Text;

/** Writes papers as one web page. In print, each question and each answer starts a new sheet. */
final class Html {
  private static final String STYLE =
      """
      body { font: 12pt/1.45 serif; max-width: 46em; margin: auto; padding: 1em; }
      section + section { break-before: page; margin-top: 3em; }
      h3 { break-after: avoid; }
      pre, table { font: 10pt/1.35 monospace; }
      pre, tr { break-inside: avoid; }
      table { border-collapse: collapse; }
      th, td { border: 1px solid #888; padding: 2px 8px; text-align: left; vertical-align: top; white-space: pre-wrap; }
      """;

  private Html() {}

  static String papers(String title, List<Question> questions, boolean withAnswers) {
    StringBuilder page =
        new StringBuilder("<!doctype html>\n<html lang='en'>\n<meta charset='utf-8'>\n");
    page.append("<title>" + Text.xml(title) + "</title>\n<style>\n" + STYLE + "</style>\n");
    for (int i = 0; i < questions.size(); i++) {
      page.append(section(title + ": paper " + (i + 1), questions.get(i).parts()));
      page.append(
          withAnswers ? section("Answer to paper " + (i + 1), questions.get(i).answer()) : "");
    }
    return page + "</html>\n";
  }

  private static String section(String heading, List<Object> parts) {
    return parts.stream()
        .map(Html::part)
        .collect(joining("\n", "<section>\n" + element("h2", heading) + "\n", "\n</section>\n"));
  }

  private static String part(Object part) {
    if (part instanceof Question.Code code) {
      return element("pre", code.text().strip());
    } else if (part instanceof Construction table) {
      return element("h3", table.title)
          + "\n<table>\n"
          + row("th", table.headings)
          + table.rows.stream().map(row -> row("td", row.cells())).collect(joining())
          + "</table>";
    }
    return element("p", (String) part);
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream().map(cell -> element(tag, cell)).collect(joining("", "<tr>", "</tr>\n"));
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Text.xml(text) + "</" + tag + ">";
  }
}
