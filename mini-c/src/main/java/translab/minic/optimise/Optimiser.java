package translab.minic.optimise;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import translab.minic.flow.FlowFunction;
import translab.minic.ir.Builtin;
import translab.minic.ir.Function;
import translab.minic.ir.Unit;

/** Runs the passes over each function, in order. */
public final class Optimiser {
  /** Is told each time that a pass has run. */
  public interface Listener {
    Listener NONE = (pass, function, changed) -> {};

    void after(Pass pass, FlowFunction function, boolean changed);
  }

  /** Each of these makes work for the others, so they take turns until none finds anything. */
  private static final List<Pass> SIMPLIFYING =
      List.copyOf(EnumSet.range(Pass.CONSTANT_FOLDING, Pass.JUMP_THREADING));

  /** These are enough after the passes that only move code. */
  private static final List<Pass> TIDYING =
      List.of(
          Pass.CONSTANT_FOLDING,
          Pass.COMBINING,
          Pass.COMMON_SUBEXPRESSIONS,
          Pass.COPY_PROPAGATION,
          Pass.DEAD_STORES);

  private static final int MOST_ROUNDS = 8;

  private final Set<Pass> passes;
  private final Listener listener;
  private final Map<String, FlowFunction> inlinable = new HashMap<>();

  private Optimiser(Set<Pass> passes, Listener listener) {
    this.passes = passes;
    this.listener = listener;
  }

  /** Runs the given passes, and leaves out the others. */
  public static Unit optimise(Unit unit, Set<Pass> passes, Listener listener) {
    if (passes.isEmpty()) {
      return unit;
    }
    Optimiser optimiser = new Optimiser(passes, listener);
    Map<String, Function> optimised = new HashMap<>();
    for (Function function : CallGraph.calleesFirst(unit)) {
      optimised.put(function.name(), optimiser.optimise(function));
    }
    List<Function> functions =
        unit.functions().stream().map(it -> optimised.get(it.name())).toList();
    return new Unit(unit.data(), functions, unit.variables(), false);
  }

  private Function optimise(Function original) {
    if (original.calls(Builtin.SET_JUMP.function)) {
      return original; // its flow graph lacks the edges that longjmp takes
    }
    FlowFunction function = new FlowFunction(original);
    run(Pass.DIRECT_ASSIGNMENT, function);
    run(Pass.INLINING, function);
    cleanGraph(function);
    run(Pass.LOOP_ROTATION, function);
    simplify(function);
    if (run(Pass.TAIL_RECURSION, function)) {
      run(Pass.LOOP_ROTATION, function);
      simplify(function);
    }
    if (Inlining.isSmallEnough(function)) {
      inlinable.put(original.name(), new FlowFunction(function.toFunction()));
    }
    // A recursive function can now be inlined in itself, and some pointers to functions are known.
    if (run(Pass.INLINING, function)) {
      simplify(function);
    }
    improveLoops(function);
    return function.toFunction();
  }

  private void improveLoops(FlowFunction function) {
    boolean moved = run(Pass.LOOP_INVARIANTS, function);
    cleanGraph(function);
    if (run(Pass.IF_CONVERSION, function) || moved) {
      cleanGraph(function);
      TIDYING.forEach(pass -> runToEnd(pass, function));
    }
    run(Pass.LOOP_ADDRESSES, function);
    cleanGraph(function);
  }

  private void cleanGraph(FlowFunction function) {
    run(Pass.JUMP_SHORTENING, function);
    run(Pass.UNREACHABLE_CODE, function);
    run(Pass.BLOCK_MERGING, function);
  }

  private void simplify(FlowFunction function) {
    int count = SIMPLIFYING.size();
    for (int turn = 0, idle = 0; idle < count && turn < MOST_ROUNDS * count; turn++) {
      idle = runToEnd(SIMPLIFYING.get(turn % count), function) ? 0 : idle + 1;
    }
  }

  /** A repeated {@code a[i + 1]} is found from the inside out: each copy reveals the next part. */
  private boolean runToEnd(Pass pass, FlowFunction function) {
    boolean changed = run(pass, function);
    boolean again = changed && pass == Pass.COMMON_SUBEXPRESSIONS;
    for (int round = 0; again && round < MOST_ROUNDS; round++) {
      again = run(Pass.COPY_PROPAGATION, function) && run(pass, function);
    }
    return changed;
  }

  private boolean run(Pass pass, FlowFunction function) {
    if (!passes.contains(pass)) {
      return false;
    }
    boolean changed = pass.run(function, inlinable);
    listener.after(pass, function, changed);
    return changed;
  }
}
