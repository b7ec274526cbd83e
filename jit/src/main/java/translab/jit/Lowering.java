package translab.jit;

/**
 * All that a machine adds to be translated: its instructions in terms of the IR. A lowering may be
 * as timid as it likes, since the interpreter does whatever it refuses; it must never be bolder.
 */
public abstract class Lowering {
  /** The block being written. */
  protected Block block;

  /** One more than the highest code address. */
  protected abstract int codeSize();

  /** The address of the instruction that follows the one at {@code pc}. */
  protected int following(int pc) {
    return pc + 1;
  }

  /**
   * Adds the instruction at {@code pc} to the block.
   *
   * @throws Untranslatable to leave it to the interpreter
   */
  protected abstract void lower(int pc);

  /** Called just before translated code runs; gives the base of the machine's frame. */
  protected int suspend() {
    return 0;
  }

  /** The machine's shape at this moment: see {@link Place}. */
  protected int shape() {
    return 0;
  }

  /** Sets the machine's registers as translated code has left them. */
  protected void resume(int base, int shape) {}

  /** Called as each block begins. */
  protected void begin() {}

  /** Stores whatever has so far been kept in registers alone. */
  protected void settle() {}

  /** Whether to {@link #settle} before lowering the instruction at {@code pc}. */
  protected boolean mustSettleBefore(int pc) {
    return false;
  }

  /** Called when a region has been lowered, to add the checks that all its blocks rely on. */
  protected void guardRegion() {}

  /** Called before the interpreter takes a step. Says whether that outdates all translations. */
  protected boolean isOutdatedByNextStep() {
    return false;
  }

  /** Called when all translations have been discarded. */
  protected void forget() {}

  /** Leaves the instruction to the interpreter unless a condition holds. */
  protected static void need(boolean condition) {
    if (!condition) {
      throw new Untranslatable();
    }
  }
}
