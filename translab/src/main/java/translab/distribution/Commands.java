package translab.distribution;

import java.util.List;
import java.util.stream.Stream;
import translab.Translab;
import translab.automata.Automata;
import translab.minic.MiniCc;
import translab.prettyc.CFormatter;
import translab.prettyc.PrettyC;
import translab.support.cli.Command;
import translab.support.cli.Driver;
import translab.support.tool.Tool;
import translab.workbench.Languages;

/** Every command. A test compares the list with {@code bin}. */
public final class Commands {
  private Commands() {}

  /** Those with the common command line. pretty-c has its own. */
  public static List<Tool> tools() {
    return Languages.tools().stream().filter(tool -> !(tool instanceof CFormatter)).toList();
  }

  /** A subcommand counts as a command, with a name such as "translab lab check". */
  public static List<Command> all() {
    return Stream.concat(
            tools().stream().map(Driver::new),
            Stream.concat(
                Stream.of(new PrettyC(), new MiniCc(), new Automata()),
                Translab.commands().stream()))
        .toList();
  }

  /** The first words of their names, each of which has a launcher and a jar. */
  public static List<String> programs() {
    return all().stream().map(c -> c.manual().name().split(" ", 2)[0]).distinct().toList();
  }
}
