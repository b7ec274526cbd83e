package translab.support.tool;

/**
 * A command-line option.
 *
 * @param letter its short name, or null
 * @param argument what the help calls its value, or null if it takes none
 * @param range the numbers that it takes, or null if its value is not a number
 */
public record Flag(String letter, String name, String argument, Range range, String help) {
  public record Range(long least, long greatest) {}

  public static Flag toggle(String letter, String name, String help) {
    return new Flag(letter, name, null, null, help);
  }

  public static Flag text(String letter, String name, String argument, String help) {
    return new Flag(letter, name, argument, null, help);
  }

  public static Flag number(String letter, String name, long least, long greatest, String help) {
    return new Flag(letter, name, "N", new Range(least, greatest), help);
  }
}
