package translab.jit;

/** Notices when the jit costs more time than it saves. Costs are in interpreted steps. */
final class Profitability {
  /** The cost of a step that is interpreted alone, so that entries can be counted. */
  private static final int STEPS_PER_COUNT = 6;

  /** The cost of entering and leaving translated code once. */
  private static final int STEPS_PER_ENTRY = 30;

  /** The cost of HotSpot's work on one region. The first few regions are not counted. */
  private static final int STEPS_PER_REGION = 1_000_000, FREE_REGIONS = 250;

  private static final long LARGEST_CREDIT = 20_000_000;

  /** How much the jit may still lose before it must pause. */
  private long credit = LARGEST_CREDIT;

  private long translatedSteps;
  private long pause = 10_000_000;

  long translatedSteps() {
    return translatedSteps;
  }

  void recordCountedStep() {
    credit -= STEPS_PER_COUNT;
  }

  void recordTranslatedRun(long executed) {
    translatedSteps += executed;
    credit = Math.min(LARGEST_CREDIT, credit + executed - STEPS_PER_ENTRY);
  }

  boolean isProfitable(int regions, long steps) {
    return credit > 0 && (long) (regions - FREE_REGIONS) * STEPS_PER_REGION <= steps;
  }

  /** How many steps to interpret before trying again. The next try may lose 3% of that. */
  long nextPause() {
    pause *= 4;
    credit = pause / 32;
    return pause;
  }
}
