package translab.workbench;

import java.util.List;
import java.util.Set;
import translab.minitree.MiniTree;
import translab.minitree.intermediate.FlowGraph;
import translab.minitree.intermediate.Liveness;
import translab.minitree.intermediate.Step;
import translab.minitree.intermediate.StepView;
import translab.minitree.optimise.Optimiser.Stage;
import translab.mvm.backend.Operand;

/** A Mini program is one routine. Its machine has no registers to allocate. */
record MiniTreePasses(Views views) implements Passes {
  @Override
  public Data routines() {
    return Data.array(List.of("program"), name -> views.at(null).put("name", name));
  }

  @Override
  public Data routine(int index) {
    List<Stage> stages =
        Passes.changed(new MiniTree().stages(views.source()), MiniTreePasses::texts);
    return Data.object()
        .put("changes", Data.array(stages, it -> Passes.code(it.pass(), lines(it.steps()))))
        .put("flow", Data.array(stages, this::flowGraph))
        .put("assembly", Data.array());
  }

  @Override
  public Data allocation(int index, int k) {
    return null;
  }

  private static List<String> texts(Stage stage) {
    return stage.steps().stream().map(step -> step.accept(new StepView())).toList();
  }

  private Data flowGraph(Stage stage) {
    FlowGraph graph = new FlowGraph(stage.steps());
    Liveness liveness = new Liveness(graph);
    Data blocks = Data.array();
    for (int block = 0; block < graph.size(); block++) {
      blocks.add(
          Passes.block(
              "B" + block,
              lines(graph.steps(block)),
              List.copyOf(graph.successors(block)),
              names(liveness.liveIn(block)),
              names(liveness.liveOut(block))));
    }
    return Passes.flowGraph(stage.pass(), "live", blocks);
  }

  private Data lines(List<Step> steps) {
    return Data.array(steps, step -> views.text(step.accept(new StepView()), step.span()));
  }

  private static List<String> names(Set<Operand> operands) {
    return operands.stream().map(Operand::plain).sorted().toList();
  }
}
