package translab.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import translab.automata.grammar.Rule;

/** A report as one web page that needs no other file. */
record HtmlReport(Report report) {
  private static final int DIAGRAM_WIDTH = 760;

  String page(String title, String messages) {
    StringBuilder body = new StringBuilder();
    body.append(element("h1", title)).append(element("p", report.verdict()));
    report.remarks.forEach(remark -> body.append(element("p", remark)));
    body.append(messages.isEmpty() ? "" : element("pre", messages));
    report.grammar.ruleList().forEach(rule -> body.append(section(rule)));
    return """
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        %s<style>
        %s</style>
        %s</html>
        """
        .formatted(element("title", title), styleSheet(), body);
  }

  private String section(Rule rule) {
    return "<section id='rule-%s'>\n%s%s\n%s<dl>\n%s%s%s%s</dl></section>\n"
        .formatted(
            escape(rule.name()),
            element("h2", rule.name()),
            new Railroad(report.grammar, DIAGRAM_WIDTH).of(rule),
            element("pre", new Ebnf(report.grammar).of(rule)),
            entry("line", String.valueOf(rule.span().line())),
            entry("nullable", report.first.of(rule).isNullable() ? "yes" : "no"),
            entry("FIRST", report.firstOf(rule)),
            entry("FOLLOW", report.set(report.follow.of(rule))));
  }

  private static String entry(String term, String text) {
    return element("dt", term) + element("dd", text);
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&#39;");
  }

  private static String styleSheet() {
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
