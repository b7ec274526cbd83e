package translab.lab.variant;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import translab.lab.format.Program;
import translab.lab.system.Bytes;

/**
 * Other names and numbers for a program and its input. It knows no language: whether a change keeps
 * the point of a program is found by trying it.
 *
 * @param suffix what is added to each name, which keeps names apart in any language
 * @param names in lower case
 * @param numbers the new value of each that changes
 * @param strings whether text in double quotes starts with the suffix too
 */
record Change(String suffix, Set<String> names, Map<Integer, Integer> numbers, boolean strings) {
  /** There are no names or numbers in quotes, in a fraction or in a hexadecimal number. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'\\\\?.'|(?<name>[A-Za-z_]\\w*)|(?<![^.]\\.)(?<number>0|[1-9]\\d{0,8})\\b|\\w+");

  /** Smaller numbers usually give a program its structure, and larger ones are limits. */
  private static final int LEAST = 3, MOST = 9999;

  static Set<String> namesIn(Program program) {
    return found("name", program.text().text())
        .map(name -> name.toLowerCase(Locale.ROOT))
        .filter(name -> program.kept().stream().noneMatch(name::equalsIgnoreCase))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Moves a share of the numbers by a little. They keep their order, so that what was within a
   * bound, or equal to another number, still is.
   */
  static Map<Integer, Integer> nearbyNumbers(Program program, double share, Random random) {
    List<Integer> old =
        found("number", program.text().text() + "\n" + program.input().text())
            .map(Integer::valueOf)
            .distinct()
            .sorted()
            .toList();
    Map<Integer, Integer> moved = new TreeMap<>();
    int above = MOST + 1;
    for (int i = old.size() - 1; i >= 0; i--) {
      int value = old.get(i);
      int reach = Math.max(3, value / 8);
      int low = Math.max(Math.max(LEAST, value - reach), i > 0 ? old.get(i - 1) + 1 : 0);
      int high = Math.min(Math.min(MOST, value + reach), above - 1);
      if (low <= value
          && value <= high
          && low < high
          && !program.kept().contains(String.valueOf(value))
          && random.nextDouble() < share) {
        int other = low + random.nextInt(high - low);
        moved.put(value, other < value ? other : other + 1);
      }
      above = moved.getOrDefault(value, value);
    }
    return moved;
  }

  /** The changed program still expects the old output. An error moves down with the empty lines. */
  Program of(Program program, int emptyLines) {
    Program.Expected old = program.expected();
    int shift = old.line() == 0 ? 0 : emptyLines;
    return new Program(
        program.rule(),
        suffix + "." + FilenameUtils.getExtension(program.fileName()),
        Bytes.of("\n".repeat(shift) + applyTo(program.text().text())),
        Bytes.of(new Change(suffix, Set.of(), numbers, false).applyTo(program.input().text())),
        program.run(),
        program.options(),
        new Program.Expected(old.output(), old.status(), old.line() + shift, old.bounds()),
        List.of());
  }

  private String applyTo(String text) {
    Matcher token = TOKEN.matcher(text);
    StringBuilder changed = new StringBuilder();
    while (token.find()) {
      String word = token.group();
      if (token.group("number") != null) {
        word = String.valueOf(numbers.getOrDefault(Integer.valueOf(word), Integer.valueOf(word)));
      } else if (names.contains(word.toLowerCase(Locale.ROOT))) {
        word += suffix;
      } else if (strings && word.startsWith("\"")) {
        word = "\"" + suffix + word.substring(1);
      }
      token.appendReplacement(changed, Matcher.quoteReplacement(word));
    }
    return token.appendTail(changed).toString();
  }

  private static Stream<String> found(String kind, String text) {
    List<String> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      words.add(token.group(kind));
    }
    return words.stream().filter(Objects::nonNull);
  }
}
