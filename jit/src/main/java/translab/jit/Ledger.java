package translab.jit;

/**
 * Notices when translation costs more than it saves, so that the interpreter can have a long turn.
 */
final class Ledger {
  private static final int ENTRIES_PER_REVIEW = 100_000;

  /** Entering and leaving translated code costs about as much as interpreting so many steps. */
  private static final int STEPS_PER_ENTRY = 5;

  /** And HotSpot's work on one region, about this many. Any program may have a few on credit. */
  private static final int STEPS_PER_REGION = 1_000_000, FREE_REGIONS = 250;

  long translatedSteps;

  private long stepsAtReview;
  private int entries;
  private boolean handsBackAtOnce;
  private long rest = 1_000_000;

  /** Records one run of translated code. */
  void record(long executed) {
    translatedSteps += executed;
    if (++entries == ENTRIES_PER_REVIEW) {
      handsBackAtOnce = translatedSteps - stepsAtReview < (long) STEPS_PER_ENTRY * entries;
      stepsAtReview = translatedSteps;
      entries = 0;
    }
  }

  boolean isPaying(int regions, long steps) {
    return !handsBackAtOnce && (long) (regions - FREE_REGIONS) * STEPS_PER_REGION <= steps;
  }

  /** How many steps to interpret before trying again. It grows, so that little time is wasted. */
  long nextRest() {
    handsBackAtOnce = false;
    rest *= 4;
    return rest;
  }
}
