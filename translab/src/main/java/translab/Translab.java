package translab;

import java.util.List;
import translab.lab.LabCommand;
import translab.support.cli.Command;
import translab.support.cli.CommandLine;

/** The {@code translab} command. Its first words choose one of the {@link #commands}. */
public final class Translab {
  private Translab() {}

  /** Each is named in its manual by the words that choose it, as in "translab lab check". */
  public static List<Command> commands() {
    return LabCommand.all();
  }

  public static void main(String[] arguments) {
    Menu.Choice choice = new Menu(commands()).choose(List.of(arguments));
    CommandLine.main(choice.command(), choice.arguments().toArray(String[]::new));
  }
}
