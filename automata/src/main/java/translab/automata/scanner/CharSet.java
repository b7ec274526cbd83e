package translab.automata.scanner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import translab.support.source.Characters;

/** A set of characters, as ranges that are in order and do not touch. */
public record CharSet(List<Range> ranges) {
  /** Both ends belong to it. */
  public record Range(int first, int last) {}

  public static CharSet of(int first, int last) {
    return new CharSet(List.of(new Range(first, last)));
  }

  /** The ranges may overlap, and be in any order. */
  public static CharSet union(List<Range> ranges) {
    List<Range> merged = new ArrayList<>();
    for (Range range : ranges.stream().sorted(Comparator.comparingInt(Range::first)).toList()) {
      int end = merged.size() - 1;
      if (end >= 0 && range.first() <= merged.get(end).last() + 1) {
        merged.set(
            end,
            new Range(merged.get(end).first(), Math.max(merged.get(end).last(), range.last())));
      } else {
        merged.add(range);
      }
    }
    return new CharSet(merged);
  }

  public CharSet complement() {
    List<Range> gaps = new ArrayList<>();
    int next = 0;
    for (Range range : ranges) {
      gaps.add(new Range(next, range.first() - 1));
      next = range.last() + 1;
    }
    gaps.add(new Range(next, Character.MAX_CODE_POINT));
    gaps.removeIf(gap -> gap.first() > gap.last());
    return new CharSet(gaps);
  }

  public boolean contains(int character) {
    for (Range range : ranges) {
      if (character <= range.last()) {
        return character >= range.first();
      }
    }
    return false;
  }

  /** The set must not be empty. */
  public int first() {
    return ranges.get(0).first();
  }

  /** The fewest classes such that each of the sets is made of whole classes, in order. */
  static List<CharSet> classes(List<CharSet> sets) {
    TreeSet<Integer> borders = new TreeSet<>();
    for (CharSet set : sets) {
      set.ranges().forEach(range -> borders.addAll(List.of(range.first(), range.last() + 1)));
    }
    Map<List<Integer>, List<Range>> byOwners = new LinkedHashMap<>();
    for (int first : borders) {
      List<Integer> owners =
          IntStream.range(0, sets.size()).filter(i -> sets.get(i).contains(first)).boxed().toList();
      if (!owners.isEmpty()) {
        byOwners
            .computeIfAbsent(owners, it -> new ArrayList<>())
            .add(new Range(first, borders.higher(first) - 1));
      }
    }
    return byOwners.values().stream().map(CharSet::union).toList();
  }

  /** As a regular expression has it. */
  @Override
  public String toString() {
    if (ranges.size() == 1 && first() == ranges.get(0).last()) {
      return show(first(), "ε");
    }
    boolean isMost = contains(Character.MAX_CODE_POINT);
    StringBuilder text = new StringBuilder(isMost ? "[^" : "[");
    for (Range range : isMost ? complement().ranges() : ranges) {
      text.append(show(range.first(), "[]^-")).append(range.last() > range.first() + 1 ? "-" : "");
      text.append(range.last() > range.first() ? show(range.last(), "[]^-") : "");
    }
    return text + "]";
  }

  /** A character, with a backslash before it if it is one of the special ones. */
  public static String show(int c, String special) {
    int escape = "\t\n\r\f\\".indexOf(c);
    if (escape >= 0) {
      return "\\" + "tnrf\\".charAt(escape);
    } else if (c == ' ' || !Characters.isVisible(c)) {
      return c == ' ' ? "␣" : "\\x{" + Integer.toHexString(c) + "}";
    }
    return (special.indexOf(c) >= 0 ? "\\" : "") + new String(Character.toChars(c));
  }
}
