package translab.lab.build;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds where a piece of generated Java came from. JavaCC keeps no record of that, but it copies
 * the tokens of each action. So the place is the one in the grammar that has the same token, and
 * the most of the same tokens before and after it.
 */
public final class GrammarPlaces {
  private static final Pattern TOKEN =
      Pattern.compile("//.*|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'\\\\?.'|[\\w$]+|\\S");

  /** What JavaCC writes in front of a {@code return}. */
  private static final String ADDED = "{if (\"\" != null)";

  private static final Pattern RULE = Pattern.compile("final \\w+ .*?(\\w+)\\(.*throws ParseExc");

  private record Token(String text, int offset) {}

  private GrammarPlaces() {}

  /** The offset in the grammar, unless the token at that offset is of JavaCC's own making. */
  public static OptionalInt find(String generated, int offset, String grammar) {
    List<Token> java = tokens(generated.replace(ADDED, " ".repeat(ADDED.length())));
    List<Token> original = tokens(grammar);
    int at = (int) java.stream().filter(token -> token.offset() <= offset).count() - 1;
    int rule = startOfRule(generated.substring(0, offset), grammar);
    Comparator<Integer> best =
        Comparator.<Integer, Boolean>comparing(i -> original.get(i).offset() >= rule)
            .thenComparingInt(i -> same(java, at, original, i, -1) + same(java, at, original, i, 1))
            .thenComparingInt(i -> -i);
    return IntStream.range(0, original.size())
        .filter(i -> at >= 0 && original.get(i).text().equals(java.get(at).text()))
        .boxed()
        .max(best)
        .stream()
        .mapToInt(i -> original.get(i).offset())
        .findFirst();
  }

  /** Where the grammar has the rule that was being generated. The same action may be in many. */
  private static int startOfRule(String generatedSoFar, String grammar) {
    return RULE.matcher(generatedSoFar)
        .results()
        .reduce((first, second) -> second)
        .map(method -> Pattern.compile("\\b" + method.group(1) + "\\s*\\([^()]*\\)\\s*:"))
        .flatMap(heading -> heading.matcher(grammar).results().findFirst())
        .map(heading -> grammar.lastIndexOf('\n', heading.start()))
        .orElse(0);
  }

  /** How many tokens are the same in both lists, going one way from a place in each. */
  private static int same(List<Token> left, int i, List<Token> right, int j, int step) {
    int count = 0;
    for (int l = i, r = j; has(left, l) && has(right, r); l += step, r += step, count++) {
      if (!left.get(l).text().equals(right.get(r).text())) {
        break;
      }
    }
    return count;
  }

  private static boolean has(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size();
  }

  private static List<Token> tokens(String text) {
    return TOKEN
        .matcher(text)
        .results()
        .filter(match -> !match.group().startsWith("//") && !match.group().startsWith("/*"))
        .map(match -> new Token(match.group(), match.start()))
        .toList();
  }
}
