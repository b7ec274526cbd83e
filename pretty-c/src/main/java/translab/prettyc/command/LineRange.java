package translab.prettyc.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import translab.support.cli.Refusal;
import translab.support.text.Text;

/** The lines that may change, counting from 1. */
public record LineRange(int first, int last) {
  public static final LineRange ALL = new LineRange(1, Integer.MAX_VALUE);

  static LineRange parse(String text) throws Refusal {
    Matcher numbers = Pattern.compile("(\\d{1,9}):(\\d{1,9})").matcher(text);
    if (numbers.matches()) {
      LineRange range =
          new LineRange(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
      if (range.first >= 1 && range.first <= range.last) {
        return range;
      }
    }
    throw new Refusal(
        "--lines takes a first and a last line, counting from 1, as in 10:20, not "
            + Text.quote(text));
  }
}
