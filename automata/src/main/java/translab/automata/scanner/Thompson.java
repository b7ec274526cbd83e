package translab.automata.scanner;

import java.util.ArrayList;
import java.util.List;

/** Thompson's construction. The states are numbered as in Aho, Lam, Sethi and Ullman. */
public final class Thompson {
  private static final CharSet EPSILON = null;

  private final Nfa nfa = new Nfa();

  private Thompson() {}

  /** Token number i is what the expression at index i matches. */
  public static Nfa construct(List<Regex> tokens) {
    Thompson thompson = new Thompson();
    int start = thompson.nfa.newState();
    for (int token = 0; token < tokens.size(); token++) {
      int first = tokens.size() == 1 ? start : thompson.after(start, EPSILON);
      thompson.nfa.accept(thompson.build(tokens.get(token), first), token);
    }
    return thompson.nfa;
  }

  /** Adds the states for an expression after its start state, and gives its accepting state. */
  private int build(Regex regex, int start) {
    if (regex instanceof Regex.OneOf one) {
      return after(start, one.characters());
    } else if (regex instanceof Regex.Choice choice) {
      return choice(choice.alternatives(), start);
    } else if (regex instanceof Regex.Repetition repetition) {
      return repetition(repetition, start);
    }
    int end = start;
    for (Regex part : ((Regex.Sequence) regex).parts()) {
      end = build(part, end);
    }
    return end == start ? after(start, EPSILON) : end;
  }

  private int choice(List<Regex> alternatives, int start) {
    List<Integer> ends = new ArrayList<>();
    alternatives.forEach(alternative -> ends.add(build(alternative, after(start, EPSILON))));
    int end = nfa.newState();
    ends.forEach(last -> nfa.addEdge(last, EPSILON, end));
    return end;
  }

  private int repetition(Regex.Repetition repetition, int start) {
    int first = after(start, EPSILON);
    int last = build(repetition.body(), first);
    if (repetition.mayRepeat()) {
      nfa.addEdge(last, EPSILON, first);
    }
    int end = after(last, EPSILON);
    if (repetition.maySkip()) {
      nfa.addEdge(start, EPSILON, end);
    }
    return end;
  }

  /** A new state, with an edge to it. */
  private int after(int state, CharSet characters) {
    int next = nfa.newState();
    nfa.addEdge(state, characters, next);
    return next;
  }
}
