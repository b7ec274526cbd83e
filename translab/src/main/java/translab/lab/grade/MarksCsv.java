package translab.lab.grade;

import static java.nio.charset.StandardCharsets.US_ASCII;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import translab.lab.check.Exam;
import translab.lab.check.Marks;
import translab.lab.check.Trial;

/** The marks of a class as CSV: a row for each submission, and a column for each case. */
final class MarksCsv {
  /** What a spreadsheet shows as it was written: most words, and short whole numbers. */
  private static final Pattern HARMLESS = Pattern.compile("(?s)(\\p{L}.*|[1-9][0-9]{0,10})?");

  private static final Pattern DATE_OR_TRUTH =
      Pattern.compile(
          "(?i)(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?"
              + "|oct(ober)?|(nov|dec)(ember)?)[- /]?\\d+|true|false");

  private MarksCsv() {}

  /** Excel takes a file for UTF-8 only if it starts with a byte-order mark. */
  static String headings(List<String> cases, List<String> submissions) {
    List<String> headings = new ArrayList<>(List.of("submission", "score", "possible", "note"));
    cases.forEach(name -> headings.add(asText(name)));
    headings.add("late");
    boolean ascii = US_ASCII.newEncoder().canEncode(cases + " " + submissions);
    return (ascii ? "" : "\uFEFF") + line(headings);
  }

  /** Quoting everything also protects those whose spreadsheets split at semicolons. */
  private static String line(List<String> cells) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().quoteStrategy(QuoteStrategies.ALWAYS).build(text)) {
      csv.writeRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A mark that is withheld leaves the score and the cases' points empty. */
  static String row(Outcome outcome, Exam exam) {
    List<Trial> trials = outcome.marks().map(Marks::trials).orElse(exam.notRun());
    IntFunction<String> earned =
        points -> outcome.marks().isPresent() ? String.valueOf(points) : "";
    List<String> row = new ArrayList<>();
    row.add(asText(outcome.submission().name()));
    row.add(earned.apply(trials.stream().mapToInt(Trial::points).sum()));
    row.add(String.valueOf(trials.stream().mapToInt(Trial::possible).sum()));
    row.add(asText(outcome.note()));
    trials.forEach(trial -> row.add(earned.apply(trial.points())));
    row.add(outcome.submission().late() ? "LATE" : "");
    return line(row);
  }

  /** An apostrophe stops a spreadsheet from reading a formula, a number or a date. */
  static String asText(String cell) {
    boolean safe = HARMLESS.matcher(cell).matches() && !DATE_OR_TRUTH.matcher(cell).matches();
    return safe ? cell : "'" + cell;
  }
}
