package translab.site;

import java.util.List;
import java.util.function.Supplier;
import translab.editor.dap.DapCommand;
import translab.editor.lsp.LspCommand;
import translab.site.exercise.ExerciseCommand;
import translab.support.cli.Command;
import translab.workbench.Languages;

/** The subcommands that need every language. The quick build for the labs leaves them out. */
public final class LanguageCommands implements Supplier<List<Command>> {
  @Override
  public List<Command> get() {
    return List.of(
        new ExerciseCommand(),
        new WorkbenchCommand(),
        new LspCommand(Languages::tools),
        new DapCommand(Languages::tools));
  }
}
