package translab.automata.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import translab.automata.grammar.Rejected;
import translab.support.source.Characters;
import translab.support.source.Span;

/** Cuts a line of a grammar into symbols and signs. */
final class Words {
  private static final String QUOTES = "'\"‘’“”";
  private static final String PRIMES = "'’′";

  /** Each of these is a word by itself. Other signs that touch are one word, as in {@code :=}. */
  private static final String ALONE = "()[]{},;ε→⟶";

  /** The text of a word in quotes is what stands between them. */
  record Word(String text, boolean isQuoted, Span span) {
    boolean is(String... signs) {
      return !isQuoted && List.of(signs).contains(text);
    }
  }

  private Words() {}

  static List<Word> of(Span line) {
    String text = line.text();
    List<Word> words = new ArrayList<>();
    for (int at = 0, end; at < text.length() && !text.startsWith("//", at); at = end) {
      char c = text.charAt(at);
      end = endOfWord(text, at);
      Span span = line.source().span(line.start() + at, line.start() + end);
      if (isSpace(c)) {
        continue;
      }
      if (c == Characters.NOT_UTF_8 || !Characters.isVisible(text.codePointAt(at))) {
        throw new Rejected(
            span,
            "unexpected " + Characters.describe(text.codePointAt(at)),
            c == Characters.NOT_UTF_8 ? "save the file as UTF-8" : "delete it");
      } else if (QUOTES.indexOf(c) >= 0 && end > at + 2) {
        words.add(new Word(text.substring(at + 1, end - 1), true, span));
      } else {
        words.add(new Word(span.text().replace('’', '\'').replace('′', '\''), false, span));
      }
    }
    return words;
  }

  private static int endOfWord(String text, int start) {
    char c = text.charAt(start);
    int close =
        QUOTES.indexOf(c) >= 0 ? text.indexOf(c == '‘' ? '’' : c == '“' ? '”' : c, start + 1) : -1;
    int afterName =
        skip(text, start + 1, it -> isLetter(it) || (c == '<' && (it == '-' || it == ' ')));
    if (close > start) {
      return close + 1;
    } else if (c == '<'
        && afterName > start + 1
        && text.startsWith(">", afterName)
        && isLetter(text.charAt(start + 1))
        && isLetter(text.charAt(afterName - 1))) {
      return afterName + 1;
    } else if (isLetter(c) || (c == '%' && afterName > start + 1)) {
      return skip(text, afterName, it -> PRIMES.indexOf(it) >= 0);
    }
    for (String arrow : List.of("->", "::=")) {
      if (text.startsWith(arrow, start)) {
        return start + arrow.length();
      }
    }
    return isSign(c)
        ? skip(
            text,
            start + 1,
            it -> isSign(it) && (it == '|') == (c == '|') && (it != '<' || c == '<'))
        : start + 1;
  }

  private static int skip(String text, int start, IntPredicate test) {
    int at = start;
    while (at < text.length() && test.test(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isLetter(int c) {
    return (Character.isLetterOrDigit(c) || c == '_') && c != 'ε';
  }

  private static boolean isSign(int c) {
    return !isLetter(c)
        && !isSpace(c)
        && (ALONE + QUOTES).indexOf(c) < 0
        && c != Characters.NOT_UTF_8
        && (Characters.isVisible(c) || Character.isSurrogate((char) c));
  }

  private static boolean isSpace(int c) {
    return c == '\t' || Character.isSpaceChar(c);
  }
}
