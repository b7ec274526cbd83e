package translab.support.cli;

import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import translab.support.tool.Flags;
import translab.support.tool.Role;
import translab.support.tool.Settings;
import translab.support.tool.Tool;

/** What a tool's role and the options say should become of a correct program. */
record Plan(Tool tool, Settings settings) {
  boolean isAskedToRun() {
    return runsInMemory() || settings.has(Flags.EXECUTE);
  }

  boolean runsByDefault() {
    return !settings.has(Flags.CHECK)
        && !settings.has(Flags.OUTPUT)
        && (tool.role() == Role.MACHINE || tool.role() == Role.COMPILE_AND_GO);
  }

  /** Where the object code of this source file goes, if anywhere. */
  Optional<String> outputFile(String source) {
    boolean writesByDefault =
        tool.role() == Role.COMPILER && !settings.has(Flags.CHECK) && !runsInMemory();
    if (settings.has(Flags.OUTPUT) || !writesByDefault) {
      return settings.text(Flags.OUTPUT);
    }
    return Optional.of(
        settings.has(Flags.FILTER)
            ? Invocation.STANDARD_STREAM
            : tool.outputName(FilenameUtils.getBaseName(source)));
  }

  /** The file that the program reads, unless that is standard input. */
  Optional<String> inputFile() {
    Optional<String> file = settings.text(Flags.INPUT);
    return file.equals(Optional.of(Invocation.STANDARD_STREAM)) ? Optional.empty() : file;
  }

  private boolean runsInMemory() {
    return settings.has(Flags.RUN) || settings.has(Flags.DEBUG);
  }
}
