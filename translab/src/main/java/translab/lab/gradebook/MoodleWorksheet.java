package translab.lab.gradebook;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import translab.lab.handin.Layout;
import translab.lab.handin.Names;
import translab.lab.handin.Submission.Owner;
import translab.support.cli.Refusal;
import translab.support.text.Text;

/**
 * The grading worksheet of a Moodle assignment, as its {@code gradingtable.php} writes it. A row
 * starts with "Participant 17", and the maximum follows the grade. The headings are in the user's
 * language.
 */
final class MoodleWorksheet extends Gradebook {
  private static final Pattern IDENTIFIER = Pattern.compile("\\D+(\\d+)");

  private final int column;

  private MoodleWorksheet(Sheet sheet, int top, Optional<String> heading) throws Refusal {
    super(sheet, top);
    column = columnNamed(heading.orElse("Grade"));
    if (column < 0) {
      throw new Refusal(
          "the worksheet has no column %s; give --column with the heading of its grades"
              .formatted(Text.quote(heading.orElse("Grade"))));
    }
  }

  static Optional<Gradebook> of(Sheet sheet, Optional<String> heading) throws Refusal {
    for (int row = 1; row < sheet.size(); row++) {
      if (IDENTIFIER.matcher(sheet.cell(row, 0)).matches() && !sheet.cell(row - 1, 3).isEmpty()) {
        return Optional.of(new MoodleWorksheet(sheet, row - 1, heading));
      }
    }
    return Optional.empty();
  }

  @Override
  public Layout layout() {
    return Layout.MOODLE;
  }

  @Override
  List<Integer> students() {
    return IntStream.range(top + 1, sheet.size())
        .filter(row -> !id(row).isEmpty())
        .boxed()
        .toList();
  }

  private String id(int row) {
    Matcher identifier = IDENTIFIER.matcher(sheet.cell(row, 0));
    return identifier.matches() ? identifier.group(1) : "";
  }

  /** With blind marking there is no name, and the second column is the status. */
  @Override
  String name(int row) {
    return sheet.cell(row, 0) + (columnNamed("Status") == 1 ? "" : " (" + sheet.cell(row, 1) + ")");
  }

  @Override
  int column() {
    return column;
  }

  @Override
  String maximum(int row) {
    return sheet.cell(row, column + 1);
  }

  /**
   * Since Moodle 4.1 a group's files have the group's id, which may also be some student's. So
   * where the worksheet has groups, the name of the group decides.
   */
  @Override
  List<Integer> rowsOf(Owner owner) {
    List<Integer> members =
        students().stream()
            .filter(row -> groupsOf(row).anyMatch(group -> isNamed(group, owner)))
            .toList();
    if (!members.isEmpty()) {
      return members;
    }
    int group = columnNamed("Group");
    return students().stream()
        .filter(row -> id(row).equals(owner.id()))
        .filter(
            row -> Names.letters(owner.name()).startsWith(Names.letters(sheet.cell(row, group))))
        .toList();
  }

  /** In another language, any cell between the name and the grade might be the group. */
  private Stream<String> groupsOf(int row) {
    int group = columnNamed("Group");
    boolean isEnglish = columnNamed("Identifier") == 0;
    return isEnglish
        ? Stream.of(sheet.cell(row, group))
        : IntStream.range(2, column).mapToObj(each -> sheet.cell(row, each));
  }

  /** Moodle turns the underscores of a name into spaces, and drops what a file name cannot have. */
  private static boolean isNamed(String group, Owner owner) {
    UnaryOperator<String> plain = name -> name.replaceAll("[^\\p{L}\\p{N}]", "");
    return !plain.apply(group).isEmpty() && plain.apply(group).equals(plain.apply(owner.name()));
  }
}
