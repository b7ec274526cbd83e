package translab.prettyc;

import java.util.ArrayList;
import java.util.List;
import translab.prettyc.command.Batch;
import translab.prettyc.command.CommandFlags;
import translab.prettyc.command.LineRange;
import translab.prettyc.syntax.Headers;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.source.SourceText;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;

/** The command {@code pretty-c}: its options, and which of them go together. */
public final class PrettyC implements Command {
  public static void main(String[] words) {
    CommandLine.main(new PrettyC(), words);
  }

  @Override
  public Manual manual() {
    List<Flag> flags = new ArrayList<>(Style.FLAGS);
    flags.addAll(CommandFlags.ALL);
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
    if (settings.has(Flags.OUTPUT)
        && (settings.has(CommandFlags.CHECK) || settings.has(CommandFlags.DIFF))) {
      throw new Refusal(
          "-o cannot be used with " + (settings.has(CommandFlags.CHECK) ? "--check" : "--diff"));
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
    return new Batch(settings, Style.FLAGS, terminal, PrettyC::format).run(names, manual());
  }

  private static Batch.Formatted format(
      SourceText source, Settings settings, Headers headers, LineRange lines) {
    Style style = new Style(settings);
    PrettyPrinter.Result result =
        PrettyPrinter.format(source, style, headers, lines.first(), lines.last());
    return new Batch.Formatted(
        result.text(), result.diagnostics(), result.refused(), result.tokens());
  }
}
