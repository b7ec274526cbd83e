package translab.jit;

import java.util.Arrays;
import java.util.Optional;
import translab.jit.bytecode.CodeCache;
import translab.jit.bytecode.Translated;
import translab.jit.ir.Place;
import translab.jit.lower.Lowering;
import translab.support.machine.Engine;
import translab.support.machine.Machine;
import translab.support.machine.Machine.Flow;

/**
 * Runs a machine fast. The interpreter goes first, while this counts how often each loop and
 * routine is entered; the <i>hot</i> ones, which are entered often, become JVM methods.
 *
 * <p>Translated code works on the interpreter's own state and reports nothing. Before a fault,
 * input or output, the end of the budget or anything unusual, it <i>hands back</i>, and the
 * interpreter does that part. So there is one definition of the machine, and one source of
 * messages.
 */
public final class Jit implements Engine {
  private static final int HOT = 200;

  private final Machine machine;
  private final Lowering lowering;
  private final int[] entryCounts;
  private final Translated[] regions;
  private final int[] depths;
  private final Profitability profitability = new Profitability();
  private int threshold = HOT;
  private CodeCache cache;

  public Jit(Machine machine, Lowering lowering) {
    this.machine = machine;
    this.lowering = lowering;
    this.entryCounts = new int[lowering.codeSize()];
    this.regions = new Translated[entryCounts.length];
    this.depths = new int[entryCounts.length];
  }

  /** For tests: translates at the first instruction, and wherever else it would have counted. */
  public void forceTranslation() {
    threshold = 0;
    countEntry(machine.pc());
  }

  /** How many instructions translated code has executed. */
  public long translatedSteps() {
    return profitability.translatedSteps();
  }

  @Override
  public void run(long budget) {
    long start = machine.steps();
    for (long left = budget;
        left > 0 && !machine.halted();
        left = budget - (machine.steps() - start)) {
      if (!profitability.isProfitable(cache == null ? 0 : cache.size(), machine.steps())) {
        pause(left);
      } else if (!ranTranslated(left)) {
        interpret();
      }
    }
  }

  @Override
  public Optional<String> objection() {
    return new TestedSources(lowering.getClass()).objection();
  }

  private boolean ranTranslated(long budget) {
    int pc = machine.pc();
    if (!isCode(pc) || regions[pc] == null || depths[pc] != lowering.currentDepth()) {
      return false;
    }
    long executed = budget - ~regions[pc].enter(lowering.suspend(), budget);
    int[] exit = cache.exit;
    boolean handedBack = exit[Translated.PC] < 0;
    machine.advance(executed, handedBack ? ~exit[Translated.PC] : exit[Translated.PC]);
    lowering.resume(exit[Translated.BASE], exit[Translated.DEPTH]);
    profitability.recordTranslatedRun(executed);
    if (!handedBack) {
      countEntry(machine.pc());
    }
    return !handedBack || executed == budget;
  }

  /** Lets the interpreter run at full speed. It may then change the code without being noticed. */
  private void pause(long budget) {
    if (cache != null) {
      discardTranslations();
    }
    machine.run(Math.min(budget, profitability.nextPause()));
  }

  private void interpret() {
    if (lowering.isOutdatedByNextStep()) {
      discardTranslations();
    }
    int from = machine.pc();
    Flow flow = machine.flow();
    machine.run(1);
    profitability.recordCountedStep();
    if (flow != Flow.OTHER || machine.pc() <= from) {
      countEntry(machine.pc());
    }
  }

  /** Translates a place that is hot, or at which a hot region was cut short. */
  private void countEntry(int pc) {
    if (!isCode(pc) || regions[pc] != null || machine.halted()) {
      return;
    }
    Place place = new Place(pc, lowering.currentDepth());
    if (entryCounts[pc]++ >= threshold || (cache != null && cache.isCut(place))) {
      cache = cache == null ? new CodeCache(lowering) : cache;
      depths[pc] = place.depth();
      regions[pc] = cache.translate(place);
    }
  }

  /** The threshold doubles, so a program that makes this happen often is translated less often. */
  private void discardTranslations() {
    cache = null;
    lowering.forget();
    Arrays.fill(regions, null);
    Arrays.fill(entryCounts, 0);
    threshold = (int) Math.min(Integer.MAX_VALUE, threshold * 2L);
  }

  private boolean isCode(int pc) {
    return pc >= 0 && pc < regions.length;
  }
}
