package translab.prettyc.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import translab.prettyc.syntax.Headers;
import translab.support.cli.Disk;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.diagnostic.Diagnostic;
import translab.support.source.SourceText;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** One run of the command. It continues after a bad file, and ends with the highest status. */
public final class Batch {
  public static final String STANDARD_STREAM = "-";

  /** What is done to each file. */
  public interface Formatter {
    Formatted format(SourceText source, Settings settings, Headers headers, LineRange lines);
  }

  public record Formatted(String text, List<Diagnostic> diagnostics, boolean refused, int tokens) {}

  private final Settings settings;
  private final Terminal terminal;
  private final Formatter formatter;
  private final Disk disk;
  private final SourceFiles files;
  private final ProjectFiles projects;
  private final HeaderFiles headerFiles;
  private final LineRange lines;
  private Reporter reporter;
  private DiffNames diffNames;
  private Status status = Status.SUCCESS;

  /** The style flags are the options that a {@code .pretty-c} file may give. */
  public Batch(Settings settings, List<Flag> styleFlags, Terminal terminal, Formatter formatter)
      throws Refusal {
    this.settings = settings;
    this.terminal = terminal;
    this.formatter = formatter;
    disk = new Disk(terminal);
    files = new SourceFiles(disk);
    projects = new ProjectFiles(disk, styleFlags);
    headerFiles = new HeaderFiles(disk, ISO_8859_1);
    Optional<String> range = settings.text(CommandFlags.LINES);
    lines = range.isPresent() ? LineRange.parse(range.get()) : LineRange.ALL;
  }

  public Status run(List<String> operands, Manual manual) throws Refusal {
    List<String> names = operands.contains(STANDARD_STREAM) ? operands : files.find(operands);
    requireOneFileIfNeeded(names);
    boolean printsText =
        settings.text(Flags.OUTPUT).orElse(operands.get(0)).equals(STANDARD_STREAM);
    reporter = new Reporter(settings, terminal, printsText || settings.has(CommandFlags.DIFF));
    reporter.title(manual);
    files.problems().forEach(this::reportRefusal);
    if (settings.has(CommandFlags.DIFF)) {
      diffNames = new DiffNames(disk, names);
      diffNames
          .otherFolder()
          .ifPresent(folder -> reporter.note("apply the diff in the folder '" + folder + "'"));
    }
    for (String name : names) {
      try {
        if (!isExcluded(name)) {
          process(name);
        } else if (operands.contains(name)) {
          reporter.note("'" + name + "' is excluded by " + ProjectFile.NAME);
        }
      } catch (Refusal e) {
        reportRefusal(e);
      }
    }
    reporter.times();
    return status;
  }

  private void requireOneFileIfNeeded(List<String> names) throws Refusal {
    if (names.size() > 1 && settings.has(Flags.OUTPUT)) {
      throw new Refusal("-o takes the result of one file, but there are " + names.size());
    }
    if (names.size() > 1 && settings.has(CommandFlags.LINES)) {
      throw new Refusal("--lines is for one file, but there are " + names.size());
    }
  }

  /** With {@code -o} the source does not change, and a result is expected. */
  private boolean isExcluded(String name) throws Refusal {
    return !name.equals(STANDARD_STREAM) && !settings.has(Flags.OUTPUT) && projects.excludes(name);
  }

  private void process(String name) throws Refusal {
    Settings all = projects.settingsFor(name, settings);
    int tabWidth = (int) all.number(Flags.TAB_WIDTH, SourceText.DEFAULT_TAB_WIDTH);
    SourceText source = read(name);
    Formatted result = formatter.format(source, all, headerFiles.of(name), lines);
    if (!result.refused()) {
      reporter.listings(source, new HeaderFiles(disk, UTF_8).of(name), tabWidth);
    }
    reporter.diagnostics(result.diagnostics(), source, tabWidth);
    if (result.refused()) {
      raiseStatus(Status.INPUT_ERRORS);
    } else if (settings.has(CommandFlags.CHECK) || settings.has(CommandFlags.DIFF)) {
      compare(name, source, result.text());
    } else {
      write(name, source, result);
    }
  }

  private SourceText read(String name) throws Refusal {
    boolean piped = name.equals(STANDARD_STREAM);
    byte[] bytes = piped ? Disk.readStandardInput(terminal) : disk.read(name);
    return new SourceText(piped ? "<stdin>" : name, new String(bytes, ISO_8859_1));
  }

  private void compare(String name, SourceText source, String formatted) throws Refusal {
    if (formatted.equals(source.text())) {
      return;
    }
    raiseStatus(Status.INPUT_ERRORS);
    if (settings.has(CommandFlags.DIFF)) {
      String header = name.equals(STANDARD_STREAM) ? source.name() : diffNames.of(name);
      terminal.write(UnifiedDiff.of(header, source.text(), formatted).getBytes(ISO_8859_1));
    } else {
      reporter.result(source.name() + "\n");
    }
  }

  private void write(String name, SourceText source, Formatted result) throws Refusal {
    String target = settings.text(Flags.OUTPUT).orElse(name);
    if (target.equals(STANDARD_STREAM)) {
      terminal.write(result.text().getBytes(ISO_8859_1));
      return;
    }
    if (settings.has(Flags.OUTPUT)) {
      if (disk.isSame(name, target)) {
        throw new Refusal("-o names the source '" + name + "'; leave -o out to format it in place");
      }
      disk.write(target, result.text().getBytes(ISO_8859_1));
    } else if (!result.text().equals(source.text())) {
      files.requireReplaceable(name);
      if (!settings.has(CommandFlags.NO_BACKUP)) {
        backUp(name, source);
      }
      disk.write(name, result.text().getBytes(ISO_8859_1));
    }
    reporter.result(Statistics.line(source.name(), source.lineCount(), result.tokens()));
  }

  private void backUp(String name, SourceText source) throws Refusal {
    String backup = files.backupFor(name);
    files
        .moveAside(backup)
        .ifPresent(older -> reporter.note("the earlier '" + backup + "' is now '" + older + "'"));
    disk.writeLike(backup, source.text().getBytes(ISO_8859_1), name);
  }

  private void reportRefusal(Refusal refusal) {
    reporter.error(refusal);
    raiseStatus(Status.MISUSE);
  }

  private void raiseStatus(Status other) {
    status = other.code() > status.code() ? other : status;
  }
}
