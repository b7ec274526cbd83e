package translab.minic.allocate;

import java.util.ArrayList;
import java.util.List;
import translab.minic.ir.Type;
import translab.minic.x86.Place.Reg;
import translab.minic.x86.Registers;

/** An interference graph that comes from no program, as on a blackboard. It has K colours. */
public final class PlainGraph {
  public final List<Node> nodes = new ArrayList<>();
  private final Palette palette;

  public PlainGraph(int k) {
    palette = Palette.of(Registers.FOR_INTEGERS, k);
  }

  public Node add(String name, double cost) {
    Reg register = new Reg(Registers.FIRST_VIRTUAL + nodes.size(), Type.I64, name);
    Node node = new Node(register, palette);
    node.cost = cost;
    nodes.add(node);
    return node;
  }

  public void join(Node one, Node other) {
    one.addEdgeTo(other);
  }

  /** Gives the nodes in the order in which they were removed. */
  public List<Node> colour() {
    return Colouring.colour(nodes);
  }
}
