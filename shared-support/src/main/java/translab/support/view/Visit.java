package translab.support.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A node of a tree, numbered in preorder. The root has parent -1. */
record Visit(Tree tree, int parent, int depth) {
  static List<Visit> preorder(Tree root) {
    List<Visit> nodes = new ArrayList<>();
    Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(root, -1, 0)));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.pop();
      List<Tree> children = visit.tree().children();
      for (int i = children.size() - 1; i >= 0; i--) {
        waiting.push(new Visit(children.get(i), nodes.size(), visit.depth() + 1));
      }
      nodes.add(visit);
    }
    return nodes;
  }
}
