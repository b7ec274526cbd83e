package translab.automata.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import translab.automata.grammar.Bnf;
import translab.automata.grammar.Rejected;
import translab.support.text.Text;

/** The moves of a parser. Only the top of a long stack, and the start of a long input, are kept. */
public final class Parse {
  private static final int KEPT = 16;
  private static final int MOST_MOVES = 10_000;

  /** The state is that on top of an LR parser's stack, or -1. */
  public record Move(String stack, String input, String action, int state) {}

  public final List<Move> moves = new ArrayList<>();
  public boolean isAccepted;

  private final List<String> input;
  private int position;

  Parse(List<String> terminals) {
    input = Stream.concat(terminals.stream(), Stream.of(Bnf.END)).toList();
  }

  String next() {
    return input.get(position);
  }

  void advance() {
    position++;
  }

  /** The top of the stack is its last element. */
  void record(List<String> stack, String action, int state) {
    if (moves.size() == MOST_MOVES) {
      throw new Rejected(
          null,
          "the parse takes more than 10,000 moves",
          "trace a shorter text, or remove the conflicts");
    }
    int from = Math.max(0, stack.size() - KEPT);
    int to = Math.min(input.size(), position + KEPT);
    moves.add(
        new Move(
            (from > 0 ? "… " : "") + String.join(" ", stack.subList(from, stack.size())),
            String.join(" ", input.subList(position, to)) + (to < input.size() ? " …" : ""),
            action,
            state));
  }

  static String error(List<String> expected) {
    return expected.isEmpty() ? "error" : "error: expected " + Text.either(expected);
  }
}
