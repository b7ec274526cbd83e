package translab.automata.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import translab.automata.grammar.Rejected;
import translab.automata.scanner.CharSet;
import translab.automata.scanner.Regex;
import translab.support.source.Characters;
import translab.support.source.SourceText;
import translab.support.source.Span;
import translab.support.text.Text;

/** Reads a regular expression, by recursive descent. */
public final class RegexReader {
  private static final int END = -1;
  private static final int DEEPEST = 200;
  private static final Map<Character, String> CLASSES =
      Map.of('d', "[0-9]", 'w', "[0-9A-Za-z_]", 's', "[\\t-\\r ]");

  private final Span whole;
  private int at;
  private int depth;

  private RegexReader(Span whole) {
    this.whole = whole;
    this.at = whole.start();
  }

  public static Regex read(Span text) {
    RegexReader reader = new RegexReader(text);
    Regex regex = reader.choice();
    if (reader.peek() != END) {
      throw reader.error(reader.at, "this ')' has no '('", "for the character, write \\)");
    }
    return regex;
  }

  public static Regex read(String text) {
    return read(new SourceText("<expression>", text).span(0, text.length()));
  }

  private Regex choice() {
    List<Regex> alternatives = new ArrayList<>();
    do {
      List<Regex> parts = new ArrayList<>();
      while (peek() != END && peek() != '|' && peek() != ')') {
        parts.add(repetitions(atom()));
      }
      alternatives.add(new Regex.Sequence(parts));
    } while (take('|'));
    return alternatives.size() == 1 ? alternatives.get(0) : new Regex.Choice(alternatives);
  }

  private Regex repetitions(Regex atom) {
    Regex regex = atom;
    for (int count = 0; "*+?{".indexOf(peek()) >= 0; count++) {
      int start = at;
      int operator = next();
      if (count == 2) {
        throw error(start, "there are too many operators in a row", "use parentheses");
      }
      regex =
          operator == '{'
              ? counted(regex, start)
              : new Regex.Repetition(regex, operator != '+', operator != '?');
    }
    return regex;
  }

  private Regex counted(Regex body, int start) {
    int least = number(10);
    int most = take(',') ? number(10) : least;
    if (least < 0 || !take('}')) {
      throw brace(start);
    } else if (most >= 0 && most < least) {
      throw error(start, "the smaller count comes first, as in {3,5}", null);
    }
    return Regex.counted(body, least, most);
  }

  private Rejected brace(int start) {
    return whole.source().span(start, whole.end()).text().matches("(?s)\\{[A-Za-z_]\\w*\\}.*")
        ? error(
            start, "an expression cannot use the name of another", "write the other one out here")
        : error(
            start,
            "expected a count such as {3}, {3,} or {3,5}, after what it repeats",
            "for the character, write \\{");
  }

  /** Negative if no digit is next. */
  private int number(int radix) {
    int number = -1;
    while (peek() >= 0 && peek() < 128 && Character.digit((char) peek(), radix) >= 0) {
      number =
          Math.min(10_000_000, Math.max(0, number) * radix + Character.digit((char) next(), radix));
    }
    return number;
  }

  private Regex atom() {
    int start = at;
    return switch (peek()) {
      case '(' -> group(start);
      case '[' -> new Regex.OneOf(characterClass(start));
      case '{' -> throw brace(start);
      case '∪', '·', '∘' ->
          throw error(
              start,
              Text.quote(String.valueOf((char) peek())) + " is not an operator here",
              "write a|b for a choice and ab for a sequence; for the character, write a \\ before it");
      case '*', '+', '?' ->
          throw error(
              start, "there is nothing here to repeat", "for the character, write a \\ before it");
      case '^', '$' ->
          throw error(
              start,
              "there are no anchors: an expression always matches a whole text",
              "for the character, write a \\ before it");
      default -> {
        if (take('ε') || take('ϵ') || take('λ')) {
          yield Regex.EMPTY;
        }
        yield new Regex.OneOf(
            take('.')
                ? CharSet.of('\n', '\n').complement()
                : take('∅') ? new CharSet(List.of()) : character());
      }
    };
  }

  private Regex group(int start) {
    next();
    if (take('?') && !take(':')) {
      throw error(start, "groups that start with (? are not part of regular expressions", null);
    } else if (++depth > DEEPEST) {
      throw error(start, "this is nested more than 200 levels deep", null);
    }
    Regex inner = choice();
    depth--;
    if (!take(')')) {
      throw error(start, "this '(' has no ')'", "for the character, write \\(");
    }
    return inner;
  }

  private CharSet characterClass(int start) {
    next();
    boolean isNegated = take('^');
    List<CharSet.Range> ranges = new ArrayList<>();
    while (!take(']')) {
      if (peek() == END) {
        throw error(start, "this '[' has no ']'", "for the character, write \\[");
      } else if (whole.source().text().startsWith("[:", at) && whole.text().contains(":]")) {
        throw error(
            at, "there are no named classes such as [:alpha:]", "write ranges, as in [A-Za-z]");
      }
      int first = at;
      CharSet set = character();
      if (peek() == '-' && at + 1 < whole.end() && whole.source().text().charAt(at + 1) != ']') {
        next();
        set = range(set, character(), first);
      }
      ranges.addAll(set.ranges());
    }
    return isNegated ? CharSet.union(ranges).complement() : CharSet.union(ranges);
  }

  private CharSet range(CharSet from, CharSet to, int start) {
    if (from.first() > to.first() || !isOne(from) || !isOne(to)) {
      throw error(
          start,
          "a range goes from one character up to a later one",
          "for a minus sign, write \\-");
    }
    return CharSet.of(from.first(), to.first());
  }

  private static boolean isOne(CharSet set) {
    return set.equals(CharSet.of(set.first(), set.first()));
  }

  /** One character, or an escape, which may stand for a class. */
  private CharSet character() {
    int start = at;
    int c = next();
    if (c == '\\') {
      return escape(start);
    } else if (c == '∗'
        || c == '∣'
        || (c != ' ' && c != '\t' && !Characters.isVisible(c))
        || c == Characters.NOT_UTF_8) {
      throw error(
          start,
          "unexpected " + Characters.describe(c),
          "type the expression again, with the keyboard's own signs");
    }
    return c == '␣' ? CharSet.of(' ', ' ') : CharSet.of(c, c);
  }

  private CharSet escape(int start) {
    int c = peek() == END ? 'z' : next();
    String set = c < 128 ? CLASSES.get(Character.toLowerCase((char) c)) : null;
    if (set != null) {
      CharSet members =
          new RegexReader(new SourceText("", set).span(0, set.length())).characterClass(0);
      return Character.isUpperCase(c) ? members.complement() : members;
    } else if (c == 'x' && take('{')) {
      c = number(16);
      c = take('}') && c <= Character.MAX_CODE_POINT ? c : END;
    } else if (c < 128 && Character.isLetterOrDigit(c)) {
      c = "tnrf".indexOf(c) < 0 ? END : "\t\n\r\f".charAt("tnrf".indexOf(c));
    }
    if (c == END) {
      throw error(
          start,
          "this escape is not known",
          "there are \\t \\n \\r \\f \\d \\w \\s \\x{20}, and \\ before a sign");
    }
    return CharSet.of(c, c);
  }

  private int peek() {
    return at < whole.end() ? whole.source().text().codePointAt(at) : END;
  }

  private int next() {
    int c = peek();
    at += Character.charCount(c);
    return c;
  }

  private boolean take(char c) {
    return peek() == c && next() == c;
  }

  private Rejected error(int start, String message, String help) {
    return new Rejected(
        whole.source().span(start, Math.min(whole.end(), start + 1)), message, help);
  }
}
