package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;

/** The one checker of what {@link Solver#lowest} promises. */
final class Promise {
  private Promise() {}

  /**
   * The true error is within the estimate, and the estimate within the tolerance.
   *
   * @param lowestV a value that V takes, so no lower than its minimum
   */
  static void assertKept(
      Level level, BigDecimal truth, double tolerance, double lowestV, Object problem) {
    assertThat(trueError(level, truth))
        .as("true error of %s, %s", problem, level)
        .isLessThanOrEqualTo(level.error());
    assertThat(level.error())
        .as("estimate for %s, %s", problem, level)
        .isLessThanOrEqualTo(
            tolerance * Math.max(Math.abs(level.energy()), level.energy() - lowestV));
  }

  /** Two solutions of one problem differ by no more than their estimates together. */
  static void assertAgree(List<Level> found, List<Level> expected, Object problem) {
    assertThat(found)
        .as("%s", problem)
        .hasSameSizeAs(expected)
        .allSatisfy(
            level -> {
              Level other = expected.get(level.index());
              assertThat(level.energy())
                  .isCloseTo(other.energy(), within(level.error() + other.error()));
            });
  }

  static double trueError(Level level, BigDecimal truth) {
    return new BigDecimal(level.energy()).subtract(truth).abs().doubleValue();
  }

  /**
   * The lowest V on a fine scan of the range in which the reference potentials have their wells.
   */
  static double lowestByScan(Potential potential) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = -8000; i <= 8000; i++) {
      lowest = Math.min(lowest, potential.valueAt(i / 1000.0));
    }
    return lowest;
  }
}
