package translab.support.cli;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import translab.support.symbol.Spelling;
import translab.support.text.Text;
import translab.support.tool.Flag;
import translab.support.tool.Flags;
import translab.support.tool.Settings;

/**
 * A command line, sorted into options and operands.
 *
 * @param afterDashes how many of the operands follow {@code --}
 */
public record Arguments(Settings settings, List<String> operands, int afterDashes) {
  /** Moves the words that are for the running program from the operands to the settings. */
  Arguments passedOn(int files) {
    int first = Math.min(operands.size(), Math.max(files, operands.size() - afterDashes));
    Settings all = settings;
    for (String word : operands.subList(first, operands.size())) {
      all = all.with(Flags.ARGUMENT, word);
    }
    return new Arguments(all, operands.subList(0, first), 0);
  }

  static Arguments parse(List<Flag> flags, String... words) throws Refusal {
    Options options = new Options();
    for (Flag flag : flags) {
      options.addOption(new Option(flag.letter(), flag.name(), flag.argument() != null, null));
    }
    try {
      var line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, detachValues(options, words));
      Settings settings = Settings.NONE;
      for (Option given : line.getOptions()) {
        Flag flag = named(given.getLongOpt(), flags);
        settings = settings.with(flag, given.hasArg() ? checked(flag, given.getValue()) : "");
      }
      int dashes = List.of(words).indexOf("--");
      return new Arguments(settings, line.getArgList(), dashes < 0 ? 0 : words.length - dashes - 1);
    } catch (UnrecognizedOptionException e) {
      throw unknown(e.getOption(), flags);
    } catch (MissingArgumentException e) {
      Flag flag = named(e.getOption().getLongOpt(), flags);
      throw new Refusal(spelling(flag) + " must be followed by " + flag.argument());
    } catch (ParseException e) {
      throw new Refusal(e.getMessage());
    }
  }

  /** Commons CLI takes {@code -oa=b} for an option {@code -oa}, so it is given {@code -o=a=b}. */
  private static String[] detachValues(Options options, String[] words) {
    List<String> result = new ArrayList<>();
    for (String word : words) {
      boolean isOption = word.startsWith("-") && !word.startsWith("--") && !result.contains("--");
      int at = isOption && word.contains("=") ? letterWithValue(options, word) : -1;
      if (at > 1) {
        result.add(word.substring(0, at));
      }
      if (at > 0) {
        result.add(
            "-"
                + word.charAt(at)
                + "="
                + word.substring(word.charAt(at + 1) == '=' ? at + 2 : at + 1));
      } else {
        result.add(word);
      }
    }
    return result.toArray(new String[0]);
  }

  /** In joined short options such as {@code -lofile}, the place of the one with a value, or -1. */
  private static int letterWithValue(Options options, String word) {
    if (options.hasLongOption(word.substring(1, word.indexOf('=')))) {
      return -1;
    }
    for (int at = 1; options.hasShortOption(word.substring(at, at + 1)); at++) {
      if (options.getOption(word.substring(at, at + 1)).hasArg()) {
        return at;
      }
    }
    return -1;
  }

  private static Flag named(String name, List<Flag> flags) {
    for (Flag flag : flags) {
      if (flag.name().equals(name)) {
        return flag;
      }
    }
    throw new IllegalArgumentException(name);
  }

  private static String checked(Flag flag, String value) throws Refusal {
    Flag.Range range = flag.range();
    if (range == null || isWithin(range, value)) {
      return value;
    }
    String limit = range.greatest() == Long.MAX_VALUE ? " up" : " to " + range.greatest();
    throw new Refusal(
        "%s takes a number from %d%s, not %s"
            .formatted(spelling(flag), range.least(), limit, Text.quote(value)));
  }

  private static boolean isWithin(Flag.Range range, String value) {
    try {
      long number = Long.parseLong(value);
      return number >= range.least() && number <= range.greatest();
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static Refusal unknown(String option, List<Flag> flags) {
    List<String> names = flags.stream().map(flag -> "--" + flag.name()).toList();
    String advice = Spelling.suggestion(option, names).orElse("try --help");
    return new Refusal("unknown option " + Text.quote(option) + "; " + advice);
  }

  /** The flag as a message names it. */
  static String spelling(Flag flag) {
    return flag.letter() == null ? "--" + flag.name() : "-" + flag.letter();
  }
}
