package dev.descm.core.internal.digits.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search on shots of the test's own, whose miss is a polynomial with known roots. */
class LevelSearchTest {
  private static final BigDecimal TOLERANCE = new BigDecimal("1e-50");

  private int shots;

  private LevelSearch among(List<BigDecimal> levels) {
    return new LevelSearch(
        energy -> {
          shots++;
          BigDecimal miss =
              levels.stream().map(energy::subtract).reduce(BigDecimal.ONE, BigDecimal::multiply);
          int below = (int) levels.stream().filter(level -> level.compareTo(energy) < 0).count();
          return new Shot(energy, below, new Apfloat(miss.abs(), 80));
        },
        TOLERANCE);
  }

  /** Bisection alone would take over a hundred shots for each level. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "1e-13", "1e-30", "1e-49", "0"})
  void findsBothOfAPairInFewShots(BigDecimal gap) {
    BigDecimal third = BigDecimal.ONE.divide(BigDecimal.valueOf(3), new MathContext(70));
    List<BigDecimal> levels = List.of(third.negate(), third, third.add(gap));
    LevelSearch search = among(levels);
    for (int index = 0; index < levels.size(); index++) {
      BigDecimal level = levels.get(index);
      assertThat(search.find(index, level.doubleValue() + 3e-13, 1e-12).orElseThrow())
          .isCloseTo(level, within(TOLERANCE));
    }
    assertThat(shots).isLessThan(60);
  }

  @Test
  void aGuessMayBeSomewhatOffButNotFar() {
    List<BigDecimal> levels = List.of(BigDecimal.ONE);
    assertThat(among(levels).find(0, 1 + 1e-9, 1e-12).orElseThrow())
        .isCloseTo(BigDecimal.ONE, within(TOLERANCE));
    assertThat(among(levels).find(0, 2, 1e-12)).isEmpty();
  }
}
