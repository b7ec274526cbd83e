package translab.lab.check;

import java.util.Optional;
import translab.lab.format.Case;

/**
 * How a case went, or another check.
 *
 * @param failure why it failed, in a few words of ours, if it did
 * @param rule the rule of the handout that the failed program tests, or empty
 * @param details the program, and the expected and actual results, if it failed
 */
public record Trial(
    String name, int possible, Optional<String> failure, String rule, String details) {
  private static final String IN_A_VARIANT = "in a variant, ";

  static Trial passed(String name, int possible) {
    return new Trial(name, possible, Optional.empty(), "", "");
  }

  public boolean passed() {
    return failure.isEmpty();
  }

  static Trial failed(String name, int possible, String reason, String details) {
    return new Trial(name, possible, Optional.of(reason), "", details);
  }

  static Trial failed(Case example, Judge judge) {
    String where = example.programs().contains(judge.program()) ? "" : IN_A_VARIANT;
    return new Trial(
        example.name(),
        example.points(),
        judge.failure().map(where::concat),
        judge.program().rule(),
        judge.details());
  }

  public boolean failedInAVariant() {
    return failure.orElse("").startsWith(IN_A_VARIANT);
  }

  public int points() {
    return passed() ? possible : 0;
  }

  /** The rule is in the handout, so it is no secret. */
  public Trial namingOnly(String what) {
    return new Trial(name, possible, Optional.of(what), rule, "");
  }

  Trial withoutSecrets() {
    return passed() || !Case.isHidden(name) ? this : namingOnly("a hidden case");
  }

  /** Empty if it passed. */
  public String explanation() {
    return failure
        .map(reason -> reason + "\n" + (rule.isEmpty() ? "" : "  rule: " + rule + "\n") + details)
        .orElse("");
  }

  public String report() {
    return passed() ? "ok    " + name + "\n" : "FAIL  " + name + ": " + explanation();
  }
}
