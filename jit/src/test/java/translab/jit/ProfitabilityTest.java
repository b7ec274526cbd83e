package translab.jit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProfitabilityTest {
  private static final int MANY = 10_000_000;

  private final Profitability jit = new Profitability();

  @Test
  void countingThatFindsNothingHotIsPausedForLongerEachTime() {
    assertThat(countUntilUnprofitable()).isBetween(1_000_000, MANY - 1);
    long pause = jit.nextPause();
    assertThat((long) countUntilUnprofitable()).isBetween(1L, pause / 100);
    assertThat(jit.nextPause()).isGreaterThan(pause);
  }

  @Test
  void longTranslatedRunsPayForTheStepsBetweenThem() {
    for (int i = 0; i < MANY; i++) {
      jit.recordCountedStep();
      jit.recordTranslatedRun(100);
    }
    assertThat(jit.isProfitable(1, MANY)).isTrue();
  }

  @Test
  void anEarlierGainDoesNotHideRunsThatAreTooShort() {
    jit.recordTranslatedRun(1_000_000_000_000L);
    for (int i = 0; i < MANY; i++) {
      jit.recordTranslatedRun(5);
    }
    assertThat(jit.isProfitable(1, MANY)).isFalse();
  }

  private int countUntilUnprofitable() {
    int steps = 0;
    for (; steps < MANY && jit.isProfitable(0, steps); steps++) {
      jit.recordCountedStep();
    }
    return steps;
  }
}
