package translab.automata.grammar;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import translab.automata.grammar.Expansion.Nonterminal;
import translab.automata.grammar.Expansion.Repetition;
import translab.automata.grammar.Expansion.Sequence;

/**
 * Finds the shortest input that brings the parser to one place in the grammar, with one of some
 * wanted tokens able to follow. That is why a dangling "else" needs two "if"s.
 */
public final class PrefixSearch {
  /** The input that leads to a place, and the wanted tokens that can follow the place then. */
  public record Prefix(Input input, BitSet followers) {}

  private record Call(String rule, BitSet followers) {}

  private final Grammar grammar;
  private final First first;
  private final ShortestInputs shortest;
  private final Expansion target;

  /** If it is empty, it does not matter what follows. */
  private final BitSet wanted;

  private final Map<Call, Input> reached = new HashMap<>();
  private final Deque<Call> waiting = new ArrayDeque<>();
  private Prefix best = new Prefix(Input.NONE, new BitSet());

  public PrefixSearch(
      Grammar grammar, First first, ShortestInputs shortest, Expansion target, BitSet wanted) {
    this.grammar = grammar;
    this.first = first;
    this.shortest = shortest;
    this.target = target;
    this.wanted = wanted;
  }

  public Prefix from(Rule start) {
    reach(new Call(start.name(), new BitSet()), Input.EMPTY);
    while (!waiting.isEmpty()) {
      Call call = waiting.remove();
      walk(grammar.rules().get(call.rule()).body(), reached.get(call), call.followers());
    }
    return best;
  }

  private void reach(Call call, Input before) {
    boolean isCode = grammar.rules().get(call.rule()).isCode();
    if (!isCode && before.isShorterThan(reached.getOrDefault(call, Input.NONE))) {
      reached.put(call, before);
      waiting.add(call);
    }
  }

  @SuppressWarnings("ReferenceEquality") // an equal expansion elsewhere is another place
  private void walk(Expansion expansion, Input before, BitSet followers) {
    if (expansion == target && (wanted.isEmpty() || !followers.isEmpty())) {
      Input input = expansion instanceof Repetition loop ? before.then(shortest.of(loop)) : before;
      best = input.isShorterThan(best.input()) ? new Prefix(input, followers) : best;
    }
    if (expansion instanceof Nonterminal call) {
      reach(new Call(call.rule(), followers), before);
    } else if (expansion instanceof Sequence sequence) {
      walkAlong(sequence.parts(), before, followers);
    } else if (expansion instanceof Repetition loop && loop.mayRepeat()) {
      walk(loop.body(), before, followersBefore(first.of(loop).or(First.Start.EMPTY), followers));
    } else {
      expansion.parts().forEach(part -> walk(part, before, followers));
    }
  }

  private void walkAlong(List<Expansion> parts, Input before, BitSet followers) {
    Input read = before;
    for (int i = 0; i < parts.size() && read.isShorterThan(best.input()); i++) {
      First.Start rest = first.of(parts.subList(i + 1, parts.size()));
      walk(parts.get(i), read, followersBefore(rest, followers));
      read = read.then(shortest.of(parts.get(i)));
    }
  }

  /** One follower is enough, and keeps the number of different calls small. */
  private BitSet followersBefore(First.Start rest, BitSet followers) {
    BitSet all = First.intersection(rest.then(new First.Start(followers, false)).tokens(), wanted);
    return all.get(0, all.nextSetBit(0) + 1);
  }
}
