package translab.support.machine;

/** Something that makes a machine go: the machine itself, or the jit on its behalf. */
public interface Engine {
  /**
   * Executes instructions until the machine halts or {@code budget} of them are done.
   *
   * @throws Fault if one fails; the program counter then points at it
   */
  void run(long budget);
}
