package translab.lab.check;

import java.util.Optional;
import translab.lab.format.Case;

/**
 * How a case went, or the regression check.
 *
 * @param failure why it failed, in a few words of ours, if it did
 * @param details the program, and the expected and actual results, if it failed
 */
public record Trial(String name, int possible, Optional<String> failure, String details) {
  static Trial passed(String name, int possible) {
    return new Trial(name, possible, Optional.empty(), "");
  }

  public boolean passed() {
    return failure.isEmpty();
  }

  static Trial failed(String name, int possible, String reason) {
    return new Trial(name, possible, Optional.of(reason), "");
  }

  public int points() {
    return passed() ? possible : 0;
  }

  Trial withoutSecrets() {
    return passed() || !Case.isHidden(name) ? this : failed(name, possible, "a hidden case");
  }

  public String report() {
    return failure
        .map(reason -> "FAIL  " + name + ": " + reason + "\n" + details)
        .orElse("ok    " + name + "\n");
  }
}
