package translab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import translab.grammar.AutomatonCommand;
import translab.grammar.GrammarCommand;
import translab.lab.LabCommand;
import translab.support.cli.Arguments;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;
import translab.support.cli.Refusal;
import translab.support.cli.Status;
import translab.support.cli.Terminal;
import translab.support.tool.Manual;

/** The {@code translab} command. Its first words choose one of the {@link #commands}. */
public final class Translab {
  private Translab() {}

  /** Each is named in its manual by the words that choose it, as in "translab lab check". */
  public static List<Command> commands() {
    List<Command> commands = new ArrayList<>(LabCommand.all());
    commands.add(new AutomatonCommand());
    commands.add(new GrammarCommand());
    commands.addAll(languageCommands());
    return commands;
  }

  /** They are found by name, because the quick build for the labs leaves them out. */
  private static List<Command> languageCommands() {
    try {
      Object list = Class.forName("translab.site.LanguageCommands").getConstructor().newInstance();
      return ((List<?>) ((Supplier<?>) list).get()).stream().map(Command.class::cast).toList();
    } catch (ClassNotFoundException e) {
      return List.of(
          new LeftOut(
              "translab exercise", "writes questions for an exam, and their worked answers"),
          new LeftOut("translab workbench", "serves the browser workbench"),
          new LeftOut("translab lsp", "is a language server, for an editor to start"),
          new LeftOut("translab dap", "is a debug adapter, for an editor to start"));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load the languages", e);
    }
  }

  /** Keeps the place of such a command in the list. */
  private record LeftOut(String name, String summary) implements Command {
    @Override
    public Manual manual() {
      return new Manual(name, summary, "", "", List.of());
    }

    @Override
    public Status run(Arguments arguments, Terminal terminal) throws Refusal {
      throw new Refusal("this jar was built without the languages; run bin/" + name);
    }
  }

  public static void main(String[] arguments) {
    Menu.Choice choice = new Menu(commands()).choose(List.of(arguments));
    CommandLine.main(choice.command(), choice.arguments().toArray(String[]::new));
  }
}
