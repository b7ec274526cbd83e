package translab.support.machine;

import java.util.Optional;

/** Something that makes a machine go: the machine itself, or the jit on its behalf. */
public interface Engine {
  /**
   * Executes instructions until the machine halts or {@code budget} of them are done.
   *
   * @throws Fault if one fails; the program counter then points at it
   */
  void run(long budget);

  /** Why this engine must not be used, if there is a reason. */
  default Optional<String> objection() {
    return Optional.empty();
  }
}
