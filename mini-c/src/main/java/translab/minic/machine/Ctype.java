package translab.minic.machine;

import translab.support.machine.Console;

/** The functions of ctype.h, and the one locale that they know. */
final class Ctype {
  private Ctype() {}

  static Long call(Arguments call) {
    return switch (call.function()) {
      case "tolower" -> lower(call.get(0));
      case "toupper" -> call.get(0) - (isIn("lower", call.get(0)) ? 'a' - 'A' : 0);
      case "isalnum",
          "isalpha",
          "isblank",
          "iscntrl",
          "isdigit",
          "isgraph",
          "islower",
          "isprint",
          "ispunct",
          "isspace",
          "isupper",
          "isxdigit" ->
          isIn(call.function().substring(2), call.get(0)) ? 1L : 0L;
      case "setlocale" ->
          call.get(1) == 0 || call.string(1).matches("|C|POSIX")
              ? call.memory().ownString("setlocale", "C")
              : 0;
      default -> null;
    };
  }

  static long lower(long c) {
    return c + (isIn("upper", c) ? 'a' - 'A' : 0);
  }

  private static boolean isIn(String kind, long c) {
    return switch (kind) {
      case "upper" -> c >= 'A' && c <= 'Z';
      case "lower" -> c >= 'a' && c <= 'z';
      case "digit" -> c >= '0' && c <= '9';
      case "alpha" -> isIn("upper", c) || isIn("lower", c);
      case "alnum" -> isIn("alpha", c) || isIn("digit", c);
      case "xdigit" -> isIn("digit", c) || ((c | ' ') >= 'a' && (c | ' ') <= 'f');
      case "blank" -> c == ' ' || c == '\t';
      case "space" -> Console.isWhiteSpace((int) c);
      case "cntrl" -> (c >= 0 && c < ' ') || c == 127;
      case "print" -> c >= ' ' && c <= '~';
      case "graph" -> c > ' ' && c <= '~';
      default -> isIn("graph", c) && !isIn("alnum", c);
    };
  }
}
