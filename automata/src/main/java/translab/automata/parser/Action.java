package translab.automata.parser;

/**
 * An entry of an LR table. Its number is that of a state for a shift, and of a production for a
 * reduce.
 */
public record Action(Kind kind, int number) implements Comparable<Action> {
  public enum Kind {
    ACCEPT,
    SHIFT,
    REDUCE
  }

  public static final Action ACCEPT = new Action(Kind.ACCEPT, 0);

  public static Action shift(int state) {
    return new Action(Kind.SHIFT, state);
  }

  public static Action reduce(int production) {
    return new Action(Kind.REDUCE, production);
  }

  /** In a conflict Yacc takes the first: a shift, or else the earliest production. */
  @Override
  public int compareTo(Action other) {
    return kind != other.kind ? kind.compareTo(other.kind) : Integer.compare(number, other.number);
  }

  @Override
  public String toString() {
    return kind == Kind.ACCEPT ? "acc" : (kind == Kind.SHIFT ? "s" : "r") + number;
  }
}
