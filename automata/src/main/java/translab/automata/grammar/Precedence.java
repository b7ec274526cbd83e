package translab.automata.grammar;

/**
 * What {@code %left}, {@code %right} or {@code %nonassoc} says. A higher level binds more tightly.
 */
public record Precedence(int level, Associativity associativity) {
  public enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC
  }
}
