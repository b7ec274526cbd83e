package translab.support.cli;

import java.util.List;
import java.util.Optional;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;
import translab.support.tool.Tool;

/** Makes a command of a {@link Tool}: checks that the arguments make sense, and starts a run. */
public record Driver(Tool tool) implements Command {
  @Override
  public Manual manual() {
    return tool.manual();
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws Refusal {
    Settings settings = arguments.settings();
    List<String> files = arguments.operands();
    Optional<String> answer = tool.answer(settings);
    if (answer.isPresent()) {
      terminal.print(answer.get());
      return Status.SUCCESS;
    }
    if (files.isEmpty() && !settings.has(Flags.FILTER)) {
      return CommandLine.usage(manual(), terminal);
    }
    if (files.size() > 1) {
      throw new Refusal("expected one file, but got " + String.join(" and ", files.subList(0, 2)));
    }
    refuseTogether(settings, Flags.CHECK, Flags.RUN, Flags.OUTPUT, Flags.EXECUTE);
    refuseTogether(settings, Flags.RUN, Flags.EXECUTE);
    String file = files.isEmpty() ? Invocation.STANDARD_STREAM : files.get(0);
    if (file.equals(Invocation.STANDARD_STREAM)) {
      settings = settings.with(Flags.FILTER);
    }
    refuseTogether(settings, Flags.DEBUG, Flags.CHECK, Flags.TRACE, Flags.EXECUTE);
    if (settings.has(Flags.DEBUG) && file.equals(Invocation.STANDARD_STREAM)) {
      throw new Refusal("--debug reads commands from standard input, so the source must be a file");
    }
    Plan plan = new Plan(tool, settings);
    if (settings.has(Flags.INPUT) && !plan.isAskedToRun() && !plan.runsByDefault()) {
      throw new Refusal("--input is for a program that runs, as with --run or --debug");
    }
    return new Invocation(tool, settings, terminal).process(file);
  }

  private static void refuseTogether(Settings settings, Flag flag, Flag... rivals) throws Refusal {
    for (Flag rival : rivals) {
      if (settings.has(flag) && settings.has(rival)) {
        throw new Refusal(
            Arguments.spelling(flag) + " cannot be used with " + Arguments.spelling(rival));
      }
    }
  }
}
