package translab.lab.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import translab.lab.check.Exam;
import translab.lab.handin.Submission;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Terminal;

/** Writes the marks as CSV, or as Gradescope's results. */
public final class MarksFile {
  private final String name;
  private final Terminal terminal;
  private final Disk disk;
  private final Function<Outcome, String> row;
  private final StringBuilder text;

  /** A new file grows as the marks come. One that is there stays whole until they are all ready. */
  private final boolean isNew;

  private MarksFile(String name, String headings, Function<Outcome, String> row, Terminal terminal)
      throws Refusal {
    this.name = name;
    this.terminal = terminal;
    this.disk = new Disk(terminal);
    this.row = row;
    this.text = new StringBuilder(headings);
    this.isNew = !Files.exists(disk.path(name));
  }

  /** The name - stands for standard output. */
  public static MarksFile csv(
      String name, Exam exam, List<Submission> submissions, Terminal terminal) throws Refusal {
    String headings =
        MarksCsv.headings(exam.names(), submissions.stream().map(Submission::name).toList());
    return new MarksFile(name, headings, outcome -> MarksCsv.row(outcome, exam), terminal);
  }

  public static MarksFile forGradescope(String name, boolean showsHidden, Terminal terminal)
      throws Refusal {
    return new MarksFile(name, "", outcome -> Gradescope.results(outcome, showsHidden), terminal);
  }

  public void add(Outcome outcome) throws Refusal {
    text.append(row.apply(outcome));
    if (name.equals("-")) {
      terminal.print(text.toString());
      terminal.flush();
      text.setLength(0);
    } else if (isNew) {
      finish();
    }
  }

  public void finish() throws Refusal {
    if (!name.equals("-")) {
      disk.write(name, text.toString().getBytes(UTF_8));
    }
  }
}
