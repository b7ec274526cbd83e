package translab.site.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** {@code translab exercise}: writes questions, with or without their answers. */
public final class ExerciseCommand implements Command {
  private static final Flag SEED =
      Flag.number(
          null, "seed", 0, Long.MAX_VALUE, "the same number gives the same questions (default 1)");
  private static final Flag ANSWER = Flag.toggle(null, "answer", "add the worked answers");
  private static final Flag PAPERS =
      Flag.number(null, "papers", 1, 1000, "write so many different papers");
  private static final Flag OUTPUT =
      Flag.text("o", "output", "FILE", "write Markdown here, or a page to print if FILE.html");
  private static final List<String> KINDS = Stream.of(Kind.values()).map(Kind::word).toList();

  @Override
  public Manual manual() {
    return new Manual(
        "translab exercise",
        "writes questions for an exam, and their worked answers",
        String.join("|", KINDS),
        "lr --seed 7 --papers 30 --answer -o answers.html",
        List.of(SEED, ANSWER, PAPERS, OUTPUT));
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws Refusal {
    if (arguments.operands().isEmpty()) {
      return CommandLine.usage(manual(), terminal);
    }
    String word = String.join(" ", arguments.operands());
    if (!KINDS.contains(word)) {
      throw new Refusal("unknown kind " + Text.quote(word) + "; choose " + Text.either(KINDS));
    }
    Settings settings = arguments.settings();
    Kind kind = Kind.valueOf(word.toUpperCase(Locale.ROOT));
    String file = settings.text(OUTPUT).orElse("-");
    if (file.matches("(?i).*\\.(pdf|docx?|odt|rtf|tex)")) {
      throw new Refusal(
          "-o writes Markdown, or a page if the name ends in .html; a browser prints that as PDF");
    }
    List<Question> questions =
        kind.questions(settings.number(SEED, 1), (int) settings.number(PAPERS, 1));
    String text =
        file.matches("(?i).*\\.html?")
            ? Html.papers(kind.title, questions, settings.has(ANSWER))
            : Markdown.papers(kind.title, questions, settings.has(ANSWER));
    if (file.equals("-")) {
      terminal.print(text);
    } else {
      new Disk(terminal).write(file, text.getBytes(UTF_8));
    }
    return Status.SUCCESS;
  }
}
