package translab.support.tool;

import java.util.List;
import java.util.Optional;

/**
 * A translator, or a machine's loader: something that reads one file. It touches no files itself,
 * so the same object serves the command line, the tests and the browser.
 */
public abstract class Tool {
  private final Role role;
  private final String suffix;
  private final Manual manual;
  private final boolean hasOwnTree;

  /**
   * Describes the tool; see {@link Manual}.
   *
   * @param suffix of the files that it reads, with the dot
   * @param flags its options beyond those of its role; {@link Flags#SYMBOLS} and {@link Flags#TREE}
   *     belong here if its translations have those
   */
  protected Tool(
      String name, Role role, String suffix, String summary, String example, Flag... flags) {
    this.role = role;
    this.suffix = suffix;
    this.hasOwnTree = hasTreeFlag(flags);
    this.manual =
        new Manual(name, summary, "FILE[" + suffix + "]", example, role.flags(List.of(flags)));
  }

  private static boolean hasTreeFlag(Flag[] flags) {
    for (Flag flag : flags) {
      if (flag.name().equals(Flags.TREE.name())) {
        return true;
      }
    }
    return false;
  }

  /** Does the work. Errors go to the job, and the result is then {@link Translation#NONE}. */
  protected abstract Translation translate(Job job);

  /** The file that a {@link Role#COMPILER} writes unless told otherwise. */
  public String outputName(String sourceStem) {
    return sourceStem + ".out";
  }

  /**
   * Whether an existing file looks like this tool's object code, so that it may be replaced without
   * {@code -o}. The text has one character for each byte, and the middle of a long file is missing.
   */
  public boolean isOutput(String text) {
    return true;
  }

  /** Whether its source is a binary file, which it gets as one character for each byte. */
  public boolean readsBinary() {
    return false;
  }

  /** Whether its programs take arguments, which follow the file and {@code --}. */
  public boolean passesArguments() {
    return false;
  }

  /** What is wrong with the values of its own options, if anything. */
  public Optional<String> misuse(Settings settings) {
    return Optional.empty();
  }

  /** What to print, if the options ask for something that needs no source file. */
  public Optional<String> answer(Settings settings) {
    return Optional.empty();
  }

  public final Role role() {
    return role;
  }

  public final String suffix() {
    return suffix;
  }

  /** Whether its translations have a {@link Translation#tree}. */
  public final boolean hasOwnTree() {
    return hasOwnTree;
  }

  public final Manual manual() {
    return manual;
  }
}
