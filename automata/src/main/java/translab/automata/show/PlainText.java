package translab.automata.show;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import translab.support.text.Text;

/** Writes a construction for a terminal, or for Graphviz. */
public final class PlainText {
  /** A table with more columns than this is written as one list for each row. */
  private static final int MOST_COLUMNS = 24;

  private static final int WIDEST_COLUMN = 60;

  private PlainText() {}

  public static String table(Construction view) {
    if (view.headings.size() > MOST_COLUMNS) {
      return view.rows.stream().map(row -> list(view.headings, row.cells())).collect(joining());
    }
    List<List<String>> lines = new ArrayList<>(List.of(view.headings));
    for (Construction.Row row : view.rows) {
      List<String[]> cells = row.cells().stream().map(cell -> cell.split("\n", -1)).toList();
      IntStream.range(0, cells.stream().mapToInt(cell -> cell.length).max().orElse(0))
          .forEach(
              line ->
                  lines.add(
                      cells.stream().map(cell -> line < cell.length ? cell[line] : "").toList()));
    }
    int[] widths = new int[view.headings.size()];
    Arrays.setAll(
        widths,
        i ->
            Math.min(
                WIDEST_COLUMN,
                lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0)));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      String padded =
          IntStream.range(0, widths.length)
              .mapToObj(i -> Text.left(line.get(i), widths[i]))
              .collect(joining("  "));
      text.append(padded.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String list(List<String> headings, List<String> cells) {
    return IntStream.range(1, cells.size())
        .filter(i -> !cells.get(i).isEmpty())
        .mapToObj(i -> "  " + headings.get(i) + " " + cells.get(i))
        .collect(joining("", cells.get(0) + ":", "\n"));
  }

  public static String dot(Construction view) {
    StringBuilder text = new StringBuilder("digraph " + quoted(view.title) + " {\n  rankdir=LR\n");
    for (int number = 0; number < view.nodes.size(); number++) {
      Construction.Node node = view.nodes.get(number);
      String label =
          Stream.concat(Stream.of(node.name()), node.lines().stream())
              .map(PlainText::escaped)
              .collect(joining("\\l", "\"", node.lines().isEmpty() ? "\"" : "\\l\""));
      text.append(
          "  %d [label=%s shape=%s peripheries=%d]\n"
              .formatted(
                  number,
                  label,
                  node.lines().isEmpty() ? "circle" : "box",
                  node.isAccepting() ? 2 : 1));
    }
    text.append(view.nodes.isEmpty() ? "" : "  start [shape=point]\n  start -> 0\n");
    view.edges.forEach(
        edge ->
            text.append(
                "  "
                    + edge.from()
                    + " -> "
                    + edge.to()
                    + " [label="
                    + quoted(edge.label())
                    + "]\n"));
    return text + "}\n";
  }

  private static String quoted(String text) {
    return '"' + escaped(text) + '"';
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
