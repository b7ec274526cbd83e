package translab.minic.allocate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Registers;

/**
 * A register in the interference graph. Its colour is the number of a real register.
 *
 * <p>A real register is a node too, with its own colour from the start. It would be a neighbour of
 * nearly every node, so those edges are kept only at the other end, as forbidden colours.
 */
public final class Node {
  public static final int NO_COLOUR = -1;

  private final Reg register;
  private final Palette palette;
  final Set<Node> neighbours = new LinkedHashSet<>();

  /** The nodes that it is moved to or from. Sharing a colour with one saves a move. */
  final List<Node> partners = new ArrayList<>();

  /** A {@link Registers#mask}. */
  int forbidden;

  /** How often it is read or written. It is infinite if spilling the node would free nothing. */
  double cost;

  int colour;
  Node mergedInto;

  Node(Reg register, Palette palette) {
    this.register = register;
    this.palette = palette;
    this.colour = register.isVirtual() ? NO_COLOUR : register.number();
  }

  public Reg register() {
    return register;
  }

  public boolean isVirtual() {
    return register.isVirtual();
  }

  /** The registers for values of its kind, best first. Their count is the K of the textbooks. */
  public List<Integer> colours() {
    return palette.colours();
  }

  public int colour() {
    return colour;
  }

  public double cost() {
    return cost;
  }

  public Set<Node> neighbours() {
    return Collections.unmodifiableSet(neighbours);
  }

  public boolean forbids(int colour) {
    return (forbidden & (1 << colour)) != 0;
  }

  /** The number of its neighbours, real registers included. */
  public int degree() {
    return neighbours.size() + Integer.bitCount(forbidden);
  }

  /** Whether its neighbours could use up all the colours. */
  boolean isSignificant() {
    return degree() >= colours().size();
  }

  /** The node that stands for this one after coalescing. */
  public Node representative() {
    if (mergedInto != null) {
      mergedInto = mergedInto.representative();
    }
    return mergedInto == null ? this : mergedInto;
  }

  boolean interferesWith(Node other) {
    if (isVirtual()) {
      return other.isVirtual() ? neighbours.contains(other) : forbids(other.colour);
    }
    return !other.isVirtual() || other.forbids(colour);
  }

  void addEdgeTo(Node other) {
    if (other != this && register.type().isReal() == other.register.type().isReal()) {
      note(other);
      other.note(this);
    }
  }

  private void note(Node other) {
    if (isVirtual() && other.isVirtual()) {
      neighbours.add(other);
    } else if (isVirtual()) {
      forbid(1 << other.colour);
    }
  }

  void forbid(int mask) {
    forbidden |= mask & palette.mask();
  }
}
