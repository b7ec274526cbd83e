package translab.lab.gradebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import translab.lab.handin.Layout;
import translab.lab.handin.Names;
import translab.lab.handin.Submission.Owner;
import translab.lab.system.Quotation;
import translab.support.cli.Refusal;
import translab.support.text.Text;

/**
 * The export of a Canvas gradebook, as its {@code gradebook_exporter.rb} writes it. An assignment's
 * heading ends in its number, as in "Lab 1 (204)", and the row "Points Possible" has its maximum.
 */
final class CanvasGradebook extends Gradebook {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s).* \\(\\d+\\)");

  private final int points;
  private final int id;
  private final int column;

  private CanvasGradebook(Sheet sheet, int top, int points, String lab, Optional<String> heading)
      throws Refusal {
    super(sheet, top);
    this.points = points;
    this.id = columnNamed("ID");
    this.column = sheet.row(top).indexOf(assignment(lab, heading));
  }

  static Optional<Gradebook> of(Sheet sheet, String lab, Optional<String> heading) throws Refusal {
    OptionalInt top =
        IntStream.range(0, sheet.size()).filter(row -> sheet.row(row).contains("ID")).findFirst();
    OptionalInt points =
        IntStream.range(0, sheet.size())
            .filter(row -> sheet.cell(row, 0).equals("Points Possible"))
            .findFirst();
    return top.isPresent() && points.isPresent()
        ? Optional.of(new CanvasGradebook(sheet, top.getAsInt(), points.getAsInt(), lab, heading))
        : Optional.empty();
  }

  /**
   * The one that the user names, or else the only one, or else the one that is named for the lab.
   */
  private String assignment(String lab, Optional<String> heading) throws Refusal {
    List<String> all =
        IntStream.range(0, sheet.row(top).size())
            .filter(each -> !sheet.cell(points, each).matches("\\(.*\\)|")) // "(read only)"
            .mapToObj(each -> sheet.cell(top, each))
            .filter(ASSIGNMENT.asMatchPredicate())
            .toList();
    List<String> fitting =
        all.stream()
            .filter(
                title ->
                    heading.isPresent()
                        ? isCalled(title, heading.get())
                        : all.size() == 1 || Names.letters(title).contains(Names.letters(lab)))
            .toList();
    if (fitting.size() != 1) {
      throw new Refusal(
          all.isEmpty()
              ? "the gradebook has no assignment with points"
              : "give --column with the assignment that the marks are for: "
                  + Text.either(
                      all.stream().map(title -> "'" + Quotation.printable(title) + "'").toList()));
    }
    return fitting.get(0);
  }

  private static boolean isCalled(String title, String given) {
    return title.equalsIgnoreCase(given)
        || title.replaceFirst(" \\(\\d+\\)$", "").equalsIgnoreCase(given)
        || title.endsWith("(" + given + ")");
  }

  @Override
  public Layout layout() {
    return Layout.CANVAS;
  }

  @Override
  public Map<String, String> namesById() {
    Map<String, String> names = new HashMap<>();
    students()
        .forEach(
            row ->
                names.put(sheet.cell(row, id), String.join(", ", sheet.row(row).subList(0, id))));
    return names;
  }

  @Override
  List<Integer> students() {
    return IntStream.range(top + 1, sheet.size())
        .filter(row -> !sheet.cell(row, id).isEmpty())
        .boxed()
        .toList();
  }

  @Override
  String name(int row) {
    return String.join(", ", sheet.row(row).subList(0, id)) + " (" + sheet.cell(row, id) + ")";
  }

  @Override
  int column() {
    return column;
  }

  @Override
  String maximum(int row) {
    return sheet.cell(points, column);
  }

  @Override
  List<Integer> rowsOf(Owner owner) {
    return students().stream().filter(row -> sheet.cell(row, id).equals(owner.id())).toList();
  }

  /** The student is excused, or was not given the assignment. */
  @Override
  boolean isClosed(int row) {
    return sheet.cell(row, column).matches("(?i)EX|N/A");
  }
}
