package translab.prettyc;

import java.util.ArrayList;
import java.util.List;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** The command {@code pretty-c}: its options, and which of them go together. */
public final class PrettyC implements Command {
  static final Flag CHECK =
      Flag.toggle(null, "check", "change nothing; list the files that would change");
  static final Flag DIFF = Flag.toggle(null, "diff", "change nothing; show what would change");
  static final Flag NO_BACKUP = Flag.toggle(null, "no-backup", "keep no .bak file");

  public static void main(String[] words) {
    CommandLine.main(new PrettyC(), words);
  }

  @Override
  public Manual manual() {
    List<Flag> flags = new ArrayList<>(Style.FLAGS);
    flags.addAll(List.of(Flags.FILTER, Flags.OUTPUT, CHECK, DIFF, NO_BACKUP));
    return new Manual(
        "pretty-c",
        "lays out C files in place, changing only spaces and tabs",
        "FILE[.c]|FOLDER...",
        "-i4 queue.c",
        flags);
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws Refusal {
    Settings settings = arguments.settings();
    List<String> operands = arguments.operands();
    if (settings.has(Flags.OUTPUT) && (settings.has(CHECK) || settings.has(DIFF))) {
      throw new Refusal("-o cannot be used with " + (settings.has(CHECK) ? "--check" : "--diff"));
    }
    if (operands.isEmpty() && !settings.has(Flags.FILTER)) {
      return CommandLine.usage(manual(), terminal);
    }
    List<String> names = operands.isEmpty() ? List.of(Batch.STANDARD_STREAM) : operands;
    if (settings.has(Flags.FILTER) && !names.equals(List.of(Batch.STANDARD_STREAM))) {
      throw new Refusal("-f reads standard input; to print a formatted file, use -o - FILE");
    }
    if (names.size() > 1 && names.contains(Batch.STANDARD_STREAM)) {
      throw new Refusal("standard input cannot be formatted together with files");
    }
    return new Batch(settings, terminal).run(names);
  }
}
