package translab.minic.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import translab.minic.ir.Instruction;
import translab.support.source.Span;

/**
 * The blocks that are open, and what must be done when one is left: an array of variable length is
 * given back, and the machine is told of the variables that end.
 */
final class Scopes {
  /** Compared by identity. */
  static final class Scope {
    private final Scope outer;
    private final List<Consumer<Span>> endings = new ArrayList<>();

    private Scope(Scope outer) {
      this.outer = outer;
    }
  }

  /** A label, with the scope that it is in. */
  record Target(int label, Scope scope) {}

  private record Goto(int position, Scope from, int label, Span span) {}

  private final Emitter emitter;
  private final Map<Integer, Scope> labels = new HashMap<>();
  private final List<Goto> gotos = new ArrayList<>();
  private Scope current = new Scope(null);

  Scopes(Emitter emitter) {
    this.emitter = emitter;
  }

  /** The result is the scope around the new one. */
  Scope open() {
    current = new Scope(current);
    return current.outer;
  }

  void atEnd(Consumer<Span> ending) {
    current.endings.add(ending);
  }

  void closeUpTo(Scope outer, Span span) {
    endings(current, outer).forEach(ending -> ending.accept(span));
    current = outer;
  }

  Target target(int label) {
    return new Target(label, current);
  }

  void jump(Target target, Span span) {
    endings(current, target.scope()).forEach(ending -> ending.accept(span));
    emitter.jump(target.label(), span);
  }

  void label(int label) {
    labels.put(label, current);
  }

  /** The scope of the label may not be known yet. */
  void goTo(int label, Span span) {
    gotos.add(new Goto(emitter.emit(new Instruction.Jump(label, span)), current, label, span));
  }

  /** A goto that has something to end goes there by way of code at the end of the function. */
  void finishGotos() {
    for (Goto jump : gotos) {
      List<Consumer<Span>> endings = endings(jump.from(), labels.get(jump.label()));
      if (!endings.isEmpty()) {
        int detour = emitter.newLabel();
        emitter.backpatch(jump.position(), new Instruction.Jump(detour, jump.span()));
        emitter.label(detour, jump.span());
        endings.forEach(ending -> ending.accept(jump.span()));
        emitter.jump(jump.label(), jump.span());
      }
    }
  }

  /** Those of the scopes that are around the first, but not around the second. */
  private static List<Consumer<Span>> endings(Scope from, Scope to) {
    Set<Scope> kept = new HashSet<>();
    for (Scope scope = to; scope != null; scope = scope.outer) {
      kept.add(scope);
    }
    List<Consumer<Span>> endings = new ArrayList<>();
    for (Scope scope = from; !kept.contains(scope); scope = scope.outer) {
      endings.addAll(scope.endings);
    }
    return endings;
  }
}
