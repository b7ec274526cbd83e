package translab.minic.machine;

import java.util.List;
import java.util.function.IntUnaryOperator;
import translab.support.text.Text;

/** A {@code struct tm}. A member is read only when it is needed, since the others may be unset. */
record Date(IntUnaryOperator members) {
  static final int SECOND = 0;
  static final int DAY_OF_YEAR = 7;
  private static final int MINUTE = 1;
  private static final int HOUR = 2;
  private static final int DAY = 3;
  private static final int MONTH = 4;
  private static final int YEAR = 5;
  private static final int DAY_OF_WEEK = 6;

  private static final long SECONDS_IN_A_DAY = 24 * 60 * 60;
  private static final List<String> DAYS =
      List.of("Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ", -1));
  private static final List<String> MONTHS =
      List.of(
          "January February March April May June July August September October November December"
              .split(" ", -1));

  /** So many seconds after the start of 1970, which was a Thursday. */
  static Date at(long seconds) {
    long days = Math.floorDiv(seconds, SECONDS_IN_A_DAY);
    long time = seconds - days * SECONDS_IN_A_DAY;
    long year = 1970 + (long) Math.floor((double) days / 365.2425) + 1;
    while (daysBefore(year, 0) > days) {
      year--;
    }
    int month = 11;
    while (daysBefore(year, month) > days) {
      month--;
    }
    long day = days - daysBefore(year, month) + 1;
    long weekday = Math.floorMod(days + 4, 7L);
    long[] members = {
      time % 60,
      time / 60 % 60,
      time / 3600,
      day,
      month,
      year - 1900,
      weekday,
      days - daysBefore(year, 0)
    };
    return new Date(index -> (int) members[index]);
  }

  /** From 1970 to the first of a month. Years are counted from March, so a leap day comes last. */
  private static long daysBefore(long year, long month) {
    long y = year + Math.floorDiv(month - 2, 12L);
    long leapDays = Math.floorDiv(y, 4L) - Math.floorDiv(y, 100L) + Math.floorDiv(y, 400L);
    return 365 * y + leapDays + (153 * Math.floorMod(month - 2, 12L) + 2) / 5 - 719_468;
  }

  int get(int member) {
    return members.applyAsInt(member);
  }

  /** The members need not be within their usual ranges. */
  long seconds() {
    long days = daysBefore(1900L + get(YEAR), get(MONTH)) + get(DAY) - 1;
    return days * SECONDS_IN_A_DAY + 3600L * get(HOUR) + 60L * get(MINUTE) + get(SECOND);
  }

  /** As strftime does. */
  String format(String format) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < format.length(); at++) {
      boolean isConversion = format.charAt(at) == '%' && at + 1 < format.length();
      text.append(isConversion ? convert(format.charAt(++at)) : format.substring(at, at + 1));
    }
    return text.toString();
  }

  private String convert(char letter) {
    return switch (letter) {
      case 'A' -> DAYS.get(Math.floorMod(get(DAY_OF_WEEK), 7));
      case 'B' -> MONTHS.get(Math.floorMod(get(MONTH), 12));
      case 'a', 'b' -> convert(Character.toUpperCase(letter)).substring(0, 3);
      case 'c' -> format("%a %b %e %T %Y");
      case 'D', 'x' -> format("%m/%d/%y");
      case 'F' -> format("%Y-%m-%d");
      case 'R' -> format("%H:%M");
      case 'r' -> format("%I:%M:%S %p");
      case 'T', 'X' -> format("%H:%M:%S");
      case 'd' -> digits(get(DAY), 2);
      case 'e' -> Text.right(get(DAY), 2);
      case 'H' -> digits(get(HOUR), 2);
      case 'I' -> digits((get(HOUR) + 11) % 12 + 1, 2);
      case 'j' -> digits(get(DAY_OF_YEAR) + 1, 3);
      case 'M' -> digits(get(MINUTE), 2);
      case 'm' -> digits(get(MONTH) + 1, 2);
      case 'p' -> get(HOUR) < 12 ? "AM" : "PM";
      case 'S' -> digits(get(SECOND), 2);
      case 'u' -> digits((get(DAY_OF_WEEK) + 6) % 7 + 1, 1);
      case 'w' -> digits(get(DAY_OF_WEEK), 1);
      case 'Y' -> digits(get(YEAR) + 1900, 1);
      case 'y' -> digits(Math.floorMod(get(YEAR), 100), 2);
      case 'Z' -> "UTC";
      case 'z' -> "+0000";
      case 'n' -> "\n";
      case 't' -> "\t";
      case '%' -> "%";
      default -> throw Faults.notOnTheMachine("%" + letter);
    };
  }

  private static String digits(int number, int count) {
    return Text.right(number, count).replace(' ', '0');
  }
}
