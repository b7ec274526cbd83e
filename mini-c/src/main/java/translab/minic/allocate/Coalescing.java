package translab.minic.allocate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import translab.minic.allocate.InterferenceGraph.Move;

/**
 * Merges the two ends of a move into one node, so that the move disappears. It is conservative: it
 * merges only if that cannot make the graph harder to colour.
 */
final class Coalescing {
  /** Briggs's test is not tried on nodes with more neighbours. This keeps the time linear. */
  private static final int MOST_NEIGHBOURS = 200;

  private static final int MOST_ROUNDS = 4;

  private Coalescing() {}

  static void coalesce(InterferenceGraph graph) {
    List<Move> moves = new ArrayList<>(graph.moves());
    moves.sort(Comparator.comparingDouble(Move::weight).reversed());
    // A merge lowers the degree of common neighbours, and so may allow another.
    for (int round = 0, before = -1; round < MOST_ROUNDS && moves.size() != before; round++) {
      before = moves.size();
      List<Move> failed = new ArrayList<>();
      for (Move move : moves) {
        if (!tryToMerge(move)) {
          failed.add(move);
        }
      }
      moves = failed;
    }
    for (Move move : moves) {
      move.from().representative().partners.add(move.to().representative());
      move.to().representative().partners.add(move.from().representative());
    }
  }

  private static boolean tryToMerge(Move move) {
    Node a = move.from().representative();
    Node b = move.to().representative();
    if (a == b || a.interferesWith(b)) {
      return a == b;
    }
    boolean keepsFirst = !a.isVirtual() || (b.isVirtual() && a.degree() >= b.degree());
    Node kept = keepsFirst ? a : b;
    Node gone = keepsFirst ? b : a;
    if (!isSafe(kept, gone, move.weight() > 1)) {
      return false;
    }
    merge(kept, gone);
    kept.cost -= 2 * move.weight();
    return true;
  }

  /**
   * George's test can join two nodes of which one will be spilled, and then both are. Between
   * virtual registers it is worth that risk only in a loop.
   */
  private static boolean isSafe(Node kept, Node gone, boolean isInLoop) {
    if (!kept.isVirtual()) {
      return gone.colours().contains(kept.colour) && georgeAllows(kept, gone);
    }
    boolean canBeSpilled = Double.isFinite(kept.cost + gone.cost);
    return canBeSpilled && ((isInLoop && georgeAllows(kept, gone)) || briggsAllows(kept, gone));
  }

  /** George: each neighbour of the one is harmless, or is a neighbour of the other already. */
  private static boolean georgeAllows(Node kept, Node gone) {
    for (Node neighbour : gone.neighbours) {
      if (neighbour.isSignificant() && !neighbour.interferesWith(kept)) {
        return false;
      }
    }
    return !kept.isVirtual() || (gone.forbidden & ~kept.forbidden) == 0;
  }

  /** Briggs: the merged node has fewer than K neighbours of significant degree. */
  private static boolean briggsAllows(Node kept, Node gone) {
    if (kept.degree() > MOST_NEIGHBOURS) {
      return false;
    }
    int colours = kept.colours().size();
    int significant = Integer.bitCount(kept.forbidden | gone.forbidden);
    for (Node neighbour : kept.neighbours) {
      int lostEdges = neighbour.interferesWith(gone) ? 1 : 0;
      significant += neighbour.degree() - lostEdges >= colours ? 1 : 0;
    }
    for (Node neighbour : gone.neighbours) {
      significant += neighbour.isSignificant() && !neighbour.interferesWith(kept) ? 1 : 0;
    }
    return significant < colours;
  }

  private static void merge(Node kept, Node gone) {
    for (Node neighbour : gone.neighbours) {
      neighbour.neighbours.remove(gone);
      neighbour.addEdgeTo(kept);
    }
    kept.forbid(gone.forbidden);
    kept.cost += gone.cost;
    gone.mergedInto = kept;
  }
}
