package translab.jit;

import java.util.Arrays;
import translab.support.machine.Engine;
import translab.support.machine.Machine;
import translab.support.machine.Machine.Flow;

/**
 * Runs a machine fast. The interpreter goes first, while this counts how often each loop and
 * routine is entered; the hot ones are translated into JVM methods.
 *
 * <p>Translated code works on the interpreter's own state and reports nothing. Before a fault,
 * input or output, the end of the budget or anything odd, it hands back, and the interpreter does
 * that part. So there is one definition of the machine, and one source of messages.
 */
public final class Jit implements Engine {
  private static final int HOT = 1000;

  private final Machine machine;
  private final Lowering lowering;
  private final int[] heat;
  private final Translated[] regions;
  private final int[] shapes;
  private final Ledger ledger = new Ledger();
  private int threshold = HOT;
  private CodeCache cache;

  public Jit(Machine machine, Lowering lowering) {
    this.machine = machine;
    this.lowering = lowering;
    this.heat = new int[lowering.codeSize()];
    this.regions = new Translated[heat.length];
    this.shapes = new int[heat.length];
  }

  /** For tests: translates at the first instruction, and wherever else it would have counted. */
  public void forceTranslation() {
    threshold = 0;
    warm(machine.pc());
  }

  /** How many instructions the interpreter has been spared. */
  public long translatedSteps() {
    return ledger.translatedSteps;
  }

  @Override
  public void run(long budget) {
    long start = machine.steps();
    for (long left = budget;
        left > 0 && !machine.halted();
        left = budget - (machine.steps() - start)) {
      if (cache != null && !ledger.isPaying(cache.size(), machine.steps())) {
        discardTranslations();
        machine.run(Math.min(left, ledger.nextRest()));
      } else if (!ranTranslated(left)) {
        interpret();
      }
    }
  }

  private boolean ranTranslated(long fuel) {
    int pc = machine.pc();
    if (!isCode(pc) || regions[pc] == null || shapes[pc] != lowering.shape()) {
      return false;
    }
    long executed = fuel - ~regions[pc].enter(lowering.suspend(), fuel);
    int[] exit = cache.exit;
    boolean handedBack = exit[Translated.PC] < 0;
    machine.advance(executed, handedBack ? ~exit[Translated.PC] : exit[Translated.PC]);
    lowering.resume(exit[Translated.BASE], exit[Translated.SHAPE]);
    ledger.record(executed);
    if (!handedBack) {
      warm(machine.pc());
    }
    return !handedBack || executed == fuel;
  }

  private void interpret() {
    if (lowering.isOutdatedByNextStep()) {
      discardTranslations();
    }
    int from = machine.pc();
    Flow flow = machine.flow();
    machine.run(1);
    if (flow != Flow.OTHER || machine.pc() <= from) {
      warm(machine.pc());
    }
  }

  /** The rest of a region that was cut short is as hot as its start. */
  private void warm(int pc) {
    if (!isCode(pc) || regions[pc] != null || machine.halted()) {
      return;
    }
    Place place = new Place(pc, lowering.shape());
    if (heat[pc]++ >= threshold || (cache != null && cache.isCut(place))) {
      cache = cache == null ? new CodeCache(lowering) : cache;
      shapes[pc] = place.shape();
      regions[pc] = cache.translate(place);
    }
  }

  /** Being slower to try again bounds the time that a restless program can waste. */
  private void discardTranslations() {
    cache = null;
    lowering.forget();
    Arrays.fill(regions, null);
    Arrays.fill(heat, 0);
    threshold = (int) Math.min(Integer.MAX_VALUE, threshold * 2L);
  }

  private boolean isCode(int pc) {
    return pc >= 0 && pc < regions.length;
  }
}
