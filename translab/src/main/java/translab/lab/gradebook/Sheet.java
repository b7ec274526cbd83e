package translab.lab.gradebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import translab.lab.system.Folders;
import translab.support.cli.Refusal;

/**
 * A CSV file as a learning system or Excel saved it. It is held as one character for each byte, so
 * whatever the encoding, the rows that are not changed are written back exactly.
 */
final class Sheet {
  private static final String UTF_8_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

  private final String mark;
  private final char separator;
  private final List<List<String>> rows = new ArrayList<>();

  /** Each row as it is written, with its line end. */
  private final List<String> texts = new ArrayList<>();

  Sheet(String name, byte[] bytes) throws Refusal {
    String all = new String(bytes, ISO_8859_1);
    if (all.startsWith("PK\3\4") || all.startsWith("\u00D0\u00CF")) {
      throw new Refusal("'" + name + "' is a workbook; save it as CSV");
    }
    if (all.contains("\0")) { // Excel's "Unicode text", which no learning system reads as it is
      all = UTF_8_MARK + new String(Folders.text(bytes).getBytes(UTF_8), ISO_8859_1);
    }
    mark = all.startsWith(UTF_8_MARK) ? UTF_8_MARK : "";
    String text = all.substring(mark.length());
    separator = separatorOf(text);
    try {
      read(text);
    } catch (CsvParseException e) {
      throw new Refusal("'" + name + "' is not a CSV file: " + e.getMessage());
    }
  }

  /** Excel uses semicolons where the decimal sign is a comma. A quoted title does not count. */
  private static char separatorOf(String text) {
    String start = text.replaceAll("\"[^\"]*\"", "").lines().limit(4).collect(joining());
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(it -> start.chars().filter(c -> c == it).count()))
        .orElseThrow();
  }

  private void read(String text) {
    List<String> lines = List.of(text.split("(?<=\n)|(?<=\r)(?!\n)", -1));
    List<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(text)
            .stream()
            .toList();
    for (int i = 0; i < records.size(); i++) {
      long end =
          i + 1 < records.size() ? records.get(i + 1).getStartingLineNumber() - 1 : lines.size();
      texts.add(
          String.join(
              "", lines.subList((int) records.get(i).getStartingLineNumber() - 1, (int) end)));
      rows.add(new ArrayList<>(records.get(i).getFields()));
    }
  }

  int size() {
    return rows.size();
  }

  List<String> row(int row) {
    return IntStream.range(0, rows.get(row).size()).mapToObj(column -> cell(row, column)).toList();
  }

  /** Without spaces around it. A cell that is not there is empty. */
  String cell(int row, int column) {
    List<String> cells = rows.get(row);
    return column < 0 || column >= cells.size()
        ? ""
        : new String(cells.get(column).getBytes(ISO_8859_1), UTF_8).strip();
  }

  void set(int row, int column, String value) throws IOException {
    List<String> cells = rows.get(row);
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, value);
    StringWriter line = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).lineDelimiter(LineDelimiter.LF).build(line)) {
      csv.writeRecord(cells);
    }
    String old = texts.get(row);
    String end =
        old.endsWith("\r\n") ? "\r\n" : old.endsWith("\n") ? "\n" : old.endsWith("\r") ? "\r" : "";
    texts.set(row, line.getBuffer().substring(0, line.getBuffer().length() - 1) + end);
  }

  byte[] bytes() {
    return (mark + String.join("", texts)).getBytes(ISO_8859_1);
  }
}
