package translab.automata.grammar;

import java.util.List;
import java.util.stream.Stream;

/** A string of tokens. Only the end of a very long one is kept. */
public record Input(int length, List<String> end) {
  public static final Input EMPTY = new Input(0, List.of());

  /** Longer than any real input. It stands for "there is none". */
  public static final Input NONE = new Input(Integer.MAX_VALUE / 2, List.of());

  private static final int KEPT = 40;

  public static Input of(String token) {
    return new Input(1, List.of(token));
  }

  public boolean exists() {
    return isShorterThan(NONE);
  }

  public boolean isShorterThan(Input other) {
    return length < other.length;
  }

  public Input orShorter(Input other) {
    return other.isShorterThan(this) ? other : this;
  }

  public Input then(Input next) {
    int surplus = Math.max(0, end.size() + next.end.size() - KEPT);
    List<String> joined = Stream.concat(end.stream(), next.end.stream()).skip(surplus).toList();
    return NONE.orShorter(new Input(length + next.length, joined));
  }

  public String text() {
    return (length > end.size() ? "... " : "") + String.join(" ", end);
  }
}
