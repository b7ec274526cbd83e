package translab.support.cli;

import java.util.List;
import java.util.Optional;
import translab.support.tool.Flags;
import translab.support.tool.Manual;
import translab.support.tool.Settings;
import translab.support.tool.Tool;

/**
 * Makes a command of a {@link Tool}: finds the one file to work on, and starts an {@link
 * Invocation}.
 */
public record Driver(Tool tool) implements Command {
  @Override
  public Manual manual() {
    return tool.manual();
  }

  @Override
  public Status run(Arguments given, Terminal terminal) throws Refusal {
    Arguments arguments = tool.passesArguments() ? given.passedOn(1) : given;
    Settings settings = arguments.settings();
    List<String> files = arguments.operands();
    Optional<String> misuse = tool.misuse(settings);
    if (misuse.isPresent()) {
      throw new Refusal(misuse.get());
    }
    Optional<String> answer = tool.answer(settings);
    if (answer.isPresent()) {
      terminal.print(answer.get());
      return Status.SUCCESS;
    }
    if (files.isEmpty() && !settings.has(Flags.FILTER)) {
      return CommandLine.usage(manual(), terminal);
    }
    if (files.size() > 1) {
      String advice =
          tool.passesArguments() && settings.has(Flags.RUN)
              ? "; write -- before the program's arguments"
              : "";
      throw new Refusal(
          "expected one file, but got " + String.join(" and ", files.subList(0, 2)) + advice);
    }
    String file = files.isEmpty() ? Plan.STANDARD_STREAM : files.get(0);
    try (WorkingFolder folder = new WorkingFolder(terminal.directory())) {
      return new Invocation(tool, settings, new Plan(tool, settings, file), terminal, folder)
          .process(file);
    }
  }
}
