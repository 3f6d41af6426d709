package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** Problems that take many points, for their ripples, their cusps or their many levels. */
class LargeGridsTest {
  private static final Solver SOLVER = Solver.create().withBackend("openblas");

  /** It is {@code W'^2 - W''} for {@code W' = x + sin(15x + 1)}, with the ground state exp(-W). */
  @Test
  void aRippledWellHasItsGroundStateAndItsWavefunction() {
    Spectrum rippled = SOLVER.lowest(Potential.parse("(x+sin(15x+1))^2-1-15cos(15x+1)"), 3);
    assertThat(rippled.level(0).energy()).isCloseTo(0, within(rippled.level(0).error()));
    Wavefunction ground = rippled.wavefunction(0);
    assertThat(ground.valueAt(1) / ground.valueAt(0))
        .isCloseTo(Math.exp(-0.5 + (Math.cos(16) - Math.cos(1)) / 15), within(1e-11));
  }

  @Test
  void manyLevelsOnAHalfLineKeepThePromise() {
    Spectrum half = SOLVER.lowest(Potential.parse("x^2", Domain.from(0)), 200);
    assertThat(half.levels()).hasSize(200);
    for (Level level : half.levels()) {
      Promise.assertKept(level, BigDecimal.valueOf(4L * level.index() + 3), 1e-12, 0, "x^2");
    }
  }

  /** Walls where the levels have died away change nothing, and leave few cusps to survey. */
  @Test
  void endlessCuspsDoNotLeadTheSurveyAway() {
    String formula = "sqrt(abs(sin(x)))+x^2";
    Level open = SOLVER.lowest(Potential.parse(formula), 1).level(0);
    Level walled = SOLVER.lowest(Potential.parse(formula, Domain.between(-8, 8)), 1).level(0);
    assertThat(open.energy()).isCloseTo(walled.energy(), within(open.error() + walled.error()));
  }
}
