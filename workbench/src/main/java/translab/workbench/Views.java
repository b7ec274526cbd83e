package translab.workbench;

import java.util.ArrayList;
import java.util.List;
import translab.support.diagnostic.Diagnostic;
import translab.support.machine.Program;
import translab.support.source.Span;
import translab.support.tool.Lexeme;
import translab.support.view.Table;
import translab.support.view.Tree;
import translab.support.view.TreeLayout;

/** The parts of a translation as the page wants them. */
final class Views {
  private Views() {}

  /** An object that has a place in the source, or none if the span is null. */
  static Data at(Span span) {
    return Data.object()
        .put("start", span == null ? -1 : span.start())
        .put("end", span == null ? -1 : span.end());
  }

  static Data onLine(Span span) {
    return at(span).put("line", span == null ? 0 : span.line());
  }

  static Data token(Lexeme token) {
    return onLine(token.span()).put("kind", token.kind());
  }

  static Data message(Diagnostic message) {
    List<String> asides = new ArrayList<>();
    if (message.label() != null) {
      asides.add(message.label());
    }
    for (Diagnostic.Note note : message.notes()) {
      asides.add(note.text() + (note.span() == null ? "" : " (line " + note.span().line() + ")"));
    }
    if (message.help() != null) {
      asides.add("help: " + message.help());
    }
    String severity =
        switch (message.severity()) {
          case ERROR -> "error";
          case FAULT -> "run-time error";
          case WARNING -> "warning";
        };
    return onLine(message.span())
        .put("severity", severity)
        .put("text", message.message())
        .put("asides", asides);
  }

  static Data tree(Tree tree) {
    TreeLayout layout = new TreeLayout(tree);
    return Data.object()
        .put("width", layout.width())
        .put("height", layout.height())
        .put("boxHeight", TreeLayout.BOX_HEIGHT)
        .put("nodes", Data.array(layout.boxes(), Views::node));
  }

  private static Data node(TreeLayout.Box box) {
    return at(box.tree().span())
        .put("label", box.label())
        .put("parent", box.parent())
        .put("x", box.x())
        .put("y", box.y())
        .put("width", box.width());
  }

  static Data table(Table table) {
    return Data.object()
        .put("headings", table.headings())
        .put("rows", Data.array(table.rows(), row -> at(row.span()).put("cells", row.cells())));
  }

  static Data line(Program.Line line) {
    return at(line.span())
        .put("address", line.address())
        .put("label", line.label())
        .put("text", line.text());
  }
}
