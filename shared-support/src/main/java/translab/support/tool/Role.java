package translab.support.tool;

import java.util.ArrayList;
import java.util.List;

/** What a tool does when it is given no option. That decides which options make sense for it. */
public enum Role {
  /** Reports errors, and nothing more. */
  CHECKER,
  /** Runs the program as it parses it. */
  INTERPRETER,
  /** Writes object code. */
  COMPILER,
  /** Compiles and runs; it writes object code only when asked. */
  COMPILE_AND_GO,
  /** Loads object code and runs it. */
  MACHINE;

  public boolean compiles() {
    return this == COMPILER || this == COMPILE_AND_GO;
  }

  /** The standard options for this role, with a tool's own among them. */
  List<Flag> flags(List<Flag> own) {
    List<Flag> flags = new ArrayList<>();
    if (compiles()) {
      flags.add(Flags.OUTPUT);
    }
    if (compiles() || this == INTERPRETER) {
      flags.add(Flags.RUN);
    }
    flags.addAll(List.of(Flags.CHECK, Flags.FILTER));
    flags.addAll(own);
    if (this == MACHINE) {
      flags.addAll(List.of(Flags.SHOW_LOAD, Flags.SHORT_TRACE));
    } else {
      flags.addAll(List.of(Flags.LISTING, Flags.TOKENS, Flags.TAB_WIDTH, Flags.BUFFER_SIZE));
    }
    if (compiles()) {
      flags.add(Flags.TRACE);
    }
    if (compiles() || this == MACHINE) {
      flags.addAll(List.of(Flags.DEBUG, Flags.INPUT, Flags.MAX_STEPS, Flags.INTERPRET));
    }
    flags.addAll(List.of(Flags.VERBOSE, Flags.JSON));
    return flags;
  }
}
