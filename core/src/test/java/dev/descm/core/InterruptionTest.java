package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptionTest {
  /** Each would take minutes if it went on. */
  @ParameterizedTest
  @CsvSource({"x^2+x^4, 10000", "x^2+exp(-x^2)+abs(x-1)^0.5, 300"})
  void manyDigitsStopAndLeaveTheThreadInterrupted(String formula, int digits) {
    Solver solver = Solver.create().withProgress(done -> Thread.currentThread().interrupt());
    assertCancelled(() -> solver.digits(Potential.parse(formula), 20, digits));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2+x^4", "abs(x)"})
  void aSolveInDoublesStopsAndItsSolverStillWorks(String formula) {
    Solver solver = Solver.create();
    Potential potential = Potential.parse(formula);
    Thread.currentThread().interrupt();
    assertCancelled(() -> solver.lowest(potential, 1000));
    assertThat(solver.lowest(Potential.parse("x^2"), 1).level(0).energy())
        .isCloseTo(1, within(1e-12));
  }

  private static void assertCancelled(Runnable solve) {
    Throwable thrown = catchThrowable(solve::run);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }
}
