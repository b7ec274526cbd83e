package translab.support.view;

import java.util.ArrayList;
import java.util.List;

/**
 * Places the nodes of a tree as Reingold and Tilford do: each subtree is pushed as close to its
 * left neighbours as their outlines allow, and a parent is centred over its children. The units are
 * pixels, for labels in a monospaced font of 14.
 */
public final class TreeLayout {
  public static final int BOX_HEIGHT = 26;

  private static final int LEVEL_HEIGHT = 54;
  private static final int GAP = 12;
  private static final int PADDING = 8;
  private static final double LETTER_WIDTH = 8.5;
  private static final int LONGEST_LABEL = 40;

  /**
   * A node's place. Its {@code x} is its centre and its {@code y} its top.
   *
   * @param parent an index into {@link #boxes}, or -1
   */
  public record Box(Tree tree, String label, int parent, int x, int y, int width) {}

  /** One side of a subtree, level by level. Each {@code x} is relative to the one above. */
  private static final class Edge {
    int x;
    Edge below;

    Edge(int x, Edge below) {
      this.x = x;
      this.below = below;
    }
  }

  private record Outline(Edge left, Edge right) {}

  private final List<Box> boxes = new ArrayList<>();
  private int width;
  private int height;

  public TreeLayout(Tree root) {
    List<Visit> nodes = Visit.preorder(root);
    int[] x = offsets(nodes);
    int leftmost = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] += i == 0 ? 0 : x[nodes.get(i).parent()];
      leftmost = Math.min(leftmost, x[i] - halfWidth(nodes.get(i)));
    }
    for (int i = 0; i < x.length; i++) {
      add(nodes.get(i), x[i] - leftmost + GAP);
    }
  }

  private void add(Visit node, int x) {
    int y = GAP + node.depth() * LEVEL_HEIGHT;
    boxes.add(new Box(node.tree(), label(node), node.parent(), x, y, 2 * halfWidth(node)));
    width = Math.max(width, x + halfWidth(node) + GAP);
    height = Math.max(height, y + BOX_HEIGHT + GAP);
  }

  /** How far each node is to the right of its parent. Children come before their parents. */
  private static int[] offsets(List<Visit> nodes) {
    int[] offsets = new int[nodes.size()];
    int[] after = new int[nodes.size()]; // the first node that is not in this one's subtree
    Outline[] outlines = new Outline[nodes.size()];
    for (int node = nodes.size() - 1; node >= 0; node--) {
      Outline row = null;
      int child = node + 1;
      int last = 0;
      for (int n = nodes.get(node).tree().children().size(); n > 0; n--, child = after[child]) {
        last = row == null ? 0 : clearance(row.right(), outlines[child].left());
        offsets[child] = last;
        row = row == null ? outlines[child] : join(row, outlines[child], last);
      }
      after[node] = child;
      for (child = node + 1; child < after[node]; child = after[child]) {
        offsets[child] -= last / 2;
      }
      outlines[node] = crown(row, last / 2, halfWidth(nodes.get(node)));
    }
    return offsets;
  }

  /** How far to the right a subtree must go to keep clear of its neighbours on every level. */
  private static int clearance(Edge neighbours, Edge subtree) {
    int overlap = 0;
    int most = Integer.MIN_VALUE;
    for (Edge a = neighbours, b = subtree; a != null && b != null; a = a.below, b = b.below) {
      overlap += a.x - b.x;
      most = Math.max(most, overlap);
    }
    return most + GAP;
  }

  private static Outline join(Outline row, Outline subtree, int offset) {
    subtree.left().x += offset;
    subtree.right().x += offset;
    return new Outline(extend(row.left(), subtree.left()), extend(subtree.right(), row.right()));
  }

  /** Where the outer edge ends, an inner one that goes deeper takes over. */
  private static Edge extend(Edge outer, Edge inner) {
    Edge a = outer;
    Edge b = inner;
    int apart = b.x - a.x;
    while (a.below != null && b.below != null) {
      a = a.below;
      b = b.below;
      apart += b.x - a.x;
    }
    if (a.below == null && b.below != null) {
      a.below = new Edge(b.below.x + apart, b.below.below);
    }
    return outer;
  }

  /** Puts a parent on top of a row of subtrees, which is null for a leaf. */
  private static Outline crown(Outline row, int centre, int half) {
    if (row == null) {
      return new Outline(new Edge(-half, null), new Edge(half, null));
    }
    row.left().x += half - centre;
    row.right().x -= half + centre;
    return new Outline(new Edge(-half, row.left()), new Edge(half, row.right()));
  }

  private static int halfWidth(Visit node) {
    return PADDING + (int) Math.ceil(label(node).length() * LETTER_WIDTH / 2);
  }

  private static String label(Visit node) {
    String label = node.tree().label();
    return label.length() <= LONGEST_LABEL ? label : label.substring(0, LONGEST_LABEL - 1) + "…";
  }

  /** In preorder. */
  public List<Box> boxes() {
    return boxes;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }
}
