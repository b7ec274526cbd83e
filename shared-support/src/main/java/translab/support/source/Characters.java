package translab.support.source;

/** What to tell someone about a character that does not belong, and may well be invisible. */
public final class Characters {
  /** Stands for bytes that are not UTF-8. Unicode keeps this code for a program's own use. */
  public static final char NOT_UTF_8 = '\uFFFF';

  private record Impostor(String characters, String name, String original) {}

  /** What word processors and slides put in place of plain characters. */
  private static final Impostor[] IMPOSTORS = {
    new Impostor("“”„‟″«»", "curly quote", "a straight double quote (\")"),
    new Impostor("‘’‚‛′´", "curly quote", "a straight single quote (')"),
    new Impostor("–—‐‑‒―−", "long dash", "a plain minus sign (-)"),
    new Impostor("\u00A0\u202F\u2007", "no-break space", "an ordinary space"),
    new Impostor("\u2002\u2003\u2009\u200A\u3000", "typographic space", "an ordinary space"),
    new Impostor("\u200B\u200C\u200D\u2060\uFEFF\u00AD", "invisible character", null),
    new Impostor("×∗", "multiplication sign", "an asterisk (*)"),
    new Impostor("≤", "less-or-equal sign", "<="),
    new Impostor("≥", "greater-or-equal sign", ">="),
    new Impostor("…", "ellipsis", "separate dots")
  };

  private Characters() {}

  /** For instance {@code character '$'} or {@code curly quote '“' (U+201C)}. */
  public static String describe(int c) {
    Impostor impostor = impostor(c);
    String name = impostor == null ? "character" : impostor.name();
    String shown = isVisible(c) ? " '" + new String(Character.toChars(c)) + "'" : "";
    return name + shown + (c > ' ' && c < 0x7F ? "" : " (U+%04X)".formatted(c));
  }

  /** How to put the character right, or null if we cannot tell. */
  public static String remedy(int c) {
    if (c == 0) {
      return "this looks like a binary file, or UTF-16 without a byte-order mark; save it as UTF-8";
    }
    Impostor impostor = impostor(c);
    if (impostor == null) {
      return null;
    }
    return impostor.original() == null ? "delete it" : "retype it as " + impostor.original();
  }

  public static boolean isVisible(int c) {
    int type = Character.getType(c);
    return c != NOT_UTF_8
        && !Character.isISOControl(c)
        && !Character.isSpaceChar(c)
        && type != Character.FORMAT
        && type != Character.SURROGATE;
  }

  private static Impostor impostor(int c) {
    for (Impostor impostor : IMPOSTORS) {
      if (impostor.characters().indexOf(c) >= 0) {
        return impostor;
      }
    }
    return null;
  }
}
