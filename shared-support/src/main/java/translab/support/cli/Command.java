package translab.support.cli;

import translab.support.tool.Manual;

/**
 * Something that {@link CommandLine} can run. Every {@code Tool} is one, through {@link Driver}.
 */
public interface Command {
  Manual manual();

  Status run(Arguments arguments, Terminal terminal) throws Refusal;
}
