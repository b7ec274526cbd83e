package translab.minic.show;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import translab.minic.allocate.Allocator;
import translab.minic.assembly.Backend;
import translab.minic.flow.FlowFunction;
import translab.minic.ir.Function;
import translab.minic.ir.Unit;
import translab.minic.optimise.Optimiser;
import translab.minic.optimise.Pass;
import translab.minic.select.Selector;
import translab.minic.x86.Routine;

/** The way of one function through the optimiser and the back end, as data. */
public final class Inspection {
  private final Set<String> definedHere;
  private final List<Code> changes = new ArrayList<>();
  private final Map<Pass, Code> afterFirstRun = new EnumMap<>(Pass.class);
  private Function optimised;

  private Inspection(Function generated, Set<String> definedHere) {
    this.definedHere = definedHere;
    changes.add(Code.of("generated", generated));
  }

  /** Optimises a unit with these passes, which may be none, and describes each of its functions. */
  public static List<Inspection> of(Unit generated, Set<Pass> passes) {
    Set<String> definedHere = Backend.definedNames(generated);
    Map<String, Inspection> all = new LinkedHashMap<>();
    generated.functions().forEach(it -> all.put(it.name(), new Inspection(it, definedHere)));
    Optimiser.Listener listener =
        (pass, function, changed) ->
            all.get(function.original().name()).note(pass, function, changed);
    Optimiser.optimise(generated, passes, listener)
        .functions()
        .forEach(it -> all.get(it.name()).optimised = it);
    return List.copyOf(all.values());
  }

  private void note(Pass pass, FlowFunction function, boolean changed) {
    if (changed || !afterFirstRun.containsKey(pass)) {
      Code code = Code.of(pass.title(), function.toFunction());
      afterFirstRun.putIfAbsent(pass, code);
      if (changed) {
        changes.add(code);
      }
    }
  }

  public String name() {
    return optimised.name();
  }

  /** The code as it was generated, and then after each run of a pass that changed it. */
  public List<Code> changes() {
    return changes;
  }

  /** The code after the first run of a pass, which must be among those that were chosen. */
  public Code after(Pass pass) {
    return afterFirstRun.get(pass);
  }

  /** The flow graph of the code that the passes leave. */
  public FlowView flow(FlowView.Topic topic) {
    return FlowView.of(optimised, topic);
  }

  /** The x86 instructions with virtual registers. */
  public Code selected() {
    return Code.of("selected", select());
  }

  public List<ColouringView> colouring() {
    ColouringRecorder recorder = new ColouringRecorder(name());
    Allocator.allocate(select(), recorder);
    return recorder.views();
  }

  /** Allocates with k registers. The receiver has the earlier attempts even if one then fails. */
  public void attempts(int k, Consumer<Attempt> receiver) {
    Routine routine = select();
    Allocator.allocate(routine, k, new AttemptRecorder(routine, receiver));
  }

  /** The x86 instructions with real registers. */
  public Code allocated() {
    Routine routine = select();
    Allocator.allocate(routine, Allocator.Listener.NONE);
    return Code.of("allocated", routine);
  }

  private Routine select() {
    return Selector.select(optimised, definedHere);
  }
}
