package translab.lab.gradebook;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import translab.lab.check.Marks;
import translab.lab.grade.Outcome;
import translab.lab.handin.Layout;
import translab.lab.handin.Submission.Owner;
import translab.lab.system.Quotation;
import translab.support.cli.Refusal;
import translab.support.text.Text;

/** A table with a row for each student, into one column of which the marks go. */
public abstract sealed class Gradebook permits MoodleWorksheet, CanvasGradebook {
  /** The columns in which a student may have the name of a folder or a zip of the instructor's. */
  private static final List<String> IDS =
      List.of("sis user id", "sis login id", "id number", "username", "email address");

  private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

  final Sheet sheet;

  /** The row of the headings. */
  final int top;

  Gradebook(Sheet sheet, int top) {
    this.sheet = sheet;
    this.top = top;
  }

  /**
   * Reads either system's file.
   *
   * @param column the heading of the column for the marks, or a part of it, if the user gave one
   */
  public static Gradebook read(String name, byte[] bytes, String lab, Optional<String> column)
      throws Refusal {
    Sheet sheet = new Sheet(name, bytes);
    Optional<Gradebook> book = CanvasGradebook.of(sheet, lab, column);
    if (book.isEmpty()) {
      book = MoodleWorksheet.of(sheet, column);
    }
    if (book.isEmpty()) {
      throw new Refusal(
          "'"
              + name
              + "' is neither Moodle's grading worksheet nor the export of Canvas's gradebook");
    }
    for (int row : book.get().students()) {
      if (!NUMBER.matcher(book.get().maximum(row)).matches()) {
        throw new Refusal(
            "in '%s', the maximum grade is %s; the assignment must be graded in points"
                .formatted(name, Text.quote(Quotation.printable(book.get().maximum(row)))));
      }
    }
    return book.get();
  }

  public abstract Layout layout();

  /** The name for each id, where that helps to read the names of the files. */
  public Map<String, String> namesById() {
    return Map.of();
  }

  abstract List<Integer> students();

  abstract String name(int row);

  abstract int column();

  abstract String maximum(int row);

  /** The rows of a student or group that this system's download names. */
  abstract List<Integer> rowsOf(Owner owner);

  /** Whether the cell says something that a mark must not replace. */
  boolean isClosed(int row) {
    return false;
  }

  public String title() {
    return sheet.cell(top, column());
  }

  /**
   * What {@link #fill} could not do, a line for each.
   *
   * @param unplaced marks that are not in the file
   * @param absent students who handed in nothing
   */
  public record Gaps(List<String> unplaced, List<String> absent) {}

  public Gaps fill(List<Outcome> outcomes) throws IOException {
    List<String> unplaced = new ArrayList<>();
    Map<Integer, List<Outcome>> byRow = new TreeMap<>();
    for (Outcome outcome : outcomes) {
      List<Integer> rows = find(outcome.submission().owner());
      rows.forEach(row -> byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(outcome));
      if (rows.isEmpty() && outcome.marks().isPresent()) {
        unplaced.add(outcome.summary() + "; no row has its id, so enter the mark yourself");
      }
    }
    for (int row : byRow.keySet()) {
      for (Outcome outcome :
          byRow.get(row).stream().filter(each -> each.marks().isPresent()).toList()) {
        if (byRow.get(row).size() > 1) {
          unplaced.add(
              outcome.summary() + "; " + name(row) + " has another submission too, so remove one");
        } else if (isClosed(row)) {
          unplaced.add(
              outcome.summary()
                  + "; the cell says "
                  + sheet.cell(row, column())
                  + ", and was left so");
        } else {
          sheet.set(row, column(), scaled(outcome.marks().get(), maximum(row)));
        }
      }
    }
    return new Gaps(
        unplaced,
        students().stream().filter(row -> !byRow.containsKey(row)).map(this::name).toList());
  }

  private List<Integer> find(Owner owner) {
    if (owner.layout() == layout()) {
      return rowsOf(owner);
    }
    List<Integer> rows =
        students().stream()
            .filter(
                row ->
                    IDS.stream()
                        .anyMatch(
                            id -> sheet.cell(row, columnNamed(id)).equalsIgnoreCase(owner.name())))
            .toList();
    return owner.layout() == Layout.PLAIN && rows.size() == 1 ? rows : List.of();
  }

  /** To two decimals, with the decimal sign that the maximum has. */
  private static String scaled(Marks marks, String maximum) {
    BigDecimal points =
        new BigDecimal(maximum.replace(',', '.'))
            .multiply(BigDecimal.valueOf(marks.score()))
            .divide(BigDecimal.valueOf(Math.max(1, marks.possible())), 2, RoundingMode.HALF_UP);
    return points.toPlainString().replace('.', maximum.contains(",") ? ',' : '.');
  }

  /** -1 if there is none. */
  final int columnNamed(String heading) {
    return sheet.row(top).stream()
        .map(cell -> cell.toLowerCase(Locale.ROOT))
        .toList()
        .indexOf(heading.toLowerCase(Locale.ROOT));
  }

  public byte[] bytes() {
    return sheet.bytes();
  }
}
