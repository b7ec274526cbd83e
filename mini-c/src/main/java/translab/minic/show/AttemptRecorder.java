package translab.minic.show;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import translab.minic.allocate.Allocator;
import translab.minic.allocate.InterferenceGraph;
import translab.minic.allocate.LiveRegisters;
import translab.minic.allocate.Node;
import translab.minic.flow.Block;
import translab.minic.flow.IntSet;
import translab.minic.flow.Solution;
import translab.minic.show.Attempt.LiveRange;
import translab.minic.x86.Operation;
import translab.minic.x86.Routine;

/** Watches the register allocator, and adds the code and its live ranges to each view. */
final class AttemptRecorder implements Allocator.Listener {
  private final Routine routine;
  private final Consumer<Attempt> receiver;
  private final ColouringRecorder colouring;
  private List<Node> nodes;

  AttemptRecorder(Routine routine, Consumer<Attempt> receiver) {
    this.routine = routine;
    this.receiver = receiver;
    this.colouring = new ColouringRecorder(routine.source().name());
  }

  @Override
  public void built(InterferenceGraph graph) {
    colouring.built(graph);
    nodes = graph.nodes();
  }

  @Override
  public void coloured(List<Node> removed) {
    colouring.coloured(removed);
    ColouringView view = colouring.views().get(colouring.views().size() - 1);
    receiver.accept(new Attempt(view, Code.of("selected", routine), ranges()));
  }

  private List<LiveRange> ranges() {
    LiveRange[] byNumber = new LiveRange[routine.registerCount()];
    for (Node node : nodes) {
      List<String> colours = node.colours().stream().map(ColouringRecorder::real).toList();
      byNumber[node.register().number()] =
          new LiveRange(new ArrayList<>(), new ArrayList<>(), colours, node.cost());
    }
    Solution<Operation, IntSet> liveness = Solution.solve(routine.graph(), new LiveRegisters());
    int line = 1; // the lines are those of Code: a heading, and then each block after its label
    for (Block<Operation> block : routine.graph().blocks()) {
      List<IntSet> live = liveBetweenInstructions(block, liveness.entering(block));
      if (routine.isJumpedTo(block)) {
        note(byNumber, line++, live.get(0), live.get(0));
      }
      for (int i = 0; i < block.code().size(); i++) {
        note(byNumber, line++, live.get(i), live.get(i + 1));
      }
    }
    return nodes.stream().map(node -> byNumber[node.register().number()]).toList();
  }

  /** What is live before each instruction of a block, and then after the last. */
  private static List<IntSet> liveBetweenInstructions(Block<Operation> block, IntSet atEnd) {
    LiveRegisters analysis = new LiveRegisters();
    List<IntSet> live = new ArrayList<>(List.of(atEnd));
    for (int i = block.code().size() - 1; i >= 0; i--) {
      live.add(analysis.transfer(block.code().get(i), live.get(live.size() - 1)));
    }
    Collections.reverse(live);
    return live;
  }

  /** A real register has no range. */
  private static void note(LiveRange[] byNumber, int line, IntSet before, IntSet after) {
    for (int number : before.toList()) {
      if (byNumber[number] != null) {
        byNumber[number].liveBefore().add(line);
      }
    }
    for (int number : after.toList()) {
      if (byNumber[number] != null) {
        byNumber[number].liveAfter().add(line);
      }
    }
  }
}
