package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.transfer.ShotLevels;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Levels by their numbers, and many at once, against closed forms. */
class LevelRangesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Potential OSCILLATOR = Potential.parse("x^2");

  private static void assertLevels(Spectrum found, int first, int last, IntToDoubleFunction exact) {
    assertThat(found.levels().stream().map(Level::index))
        .containsExactlyElementsOf(IntStream.rangeClosed(first, last).boxed().toList());
    for (Level level : found.levels()) {
      double truth = exact.applyAsDouble(level.index());
      assertThat(level.energy())
          .as("%s", level)
          .isCloseTo(truth, within(level.error() + Math.ulp(truth)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 200, 30_001, 1_999_999_997})
  void aRangeHasItsNumbersAndParities(int first) {
    Spectrum found = SOLVER.levels(OSCILLATOR, first, first + 3);
    assertLevels(found, first, first + 3, n -> 2.0 * n + 1);
    assertThat(found.level(first + 1).parity())
        .isEqualTo(first % 2 == 0 ? Parity.ODD : Parity.EVEN);
    assertThat(found.fromGround().level(first).energy())
        .isCloseTo(2.0 * first, within(found.fromGround().level(first).error()));
    assertThatThrownBy(() -> found.level(first + 4)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void manyLevelsNeedNoMatrix() {
    Solved solved =
        Solved.lowest(Potential.parse("(x-1)^2"), 4000, 1e-12, new WorkspacePool("f2j", 1));
    assertLevels(solved.spectrum(), 0, 3999, n -> 2.0 * n + 1);
    assertThat(solved.solution().found()).isInstanceOf(ShotLevels.class);
  }

  @Test
  void levelsCrowdTowardsAThreshold() {
    Potential hydrogen = Potential.parse("-1/x").withAngularMomentum("2");
    assertLevels(
        SOLVER.levels(hydrogen, 100_000, 100_002),
        100_000,
        100_002,
        n -> -0.25 / Math.pow(n + 3, 2));
  }

  @Test
  void aRangeEndsWithTheBoundStates() {
    Potential morse = Potential.parse("1000.25^2(exp(-2x)-2exp(-x))");
    Spectrum found = SOLVER.levels(morse, 997, 1005);
    assertLevels(found, 997, 999, n -> -Math.pow(999.75 - n, 2));
    assertThat(found.boundStates().kind()).isEqualTo(BoundStates.Kind.EXACT);
    assertThat(SOLVER.all(morse).levels()).hasSize(1000);
    assertThatThrownBy(() -> SOLVER.levels(morse, 1000, 1001))
        .hasMessageContaining("level 1000 was not found");
    assertThatThrownBy(() -> SOLVER.levels(morse, 3, 2)).hasMessageContaining("must rise");
  }

  /** Two oscillators far apart, one of them raised by 1e-9, have the levels of each. */
  @Test
  void closePairsInSeparateWellsAreAllFound() {
    Potential wells = Potential.parse("min((x+40)^2, (x-40)^2+1e-9)");
    assertLevels(SOLVER.levels(wells, 400, 407), 400, 407, n -> n - n % 2 + 1 + n % 2 * 1e-9);
  }

  @Test
  void aFreeRingHasItsPairs() {
    Potential free = Potential.parse("0", Domain.between("-pi", "pi").periodic());
    Spectrum found = SOLVER.levels(free, 1001, 1004);
    assertLevels(found, 1001, 1004, n -> Math.pow(Math.ceil(n / 2.0), 2));
    assertThat(found.elements(Operator.parse("1"), found).get(0).get(1).value())
        .isCloseTo(0, within(1e-10));
  }

  @Test
  void highStatesHaveTheirElements() {
    Spectrum found = SOLVER.levels(OSCILLATOR, 5000, 5001);
    Element dipole = found.elements(Operator.parse("x"), found).get(0).get(1);
    assertThat(dipole.value()).isCloseTo(Math.sqrt(5001 / 2.0), within(dipole.error()));
    assertThat(dipole.error()).isLessThan(1e-7);
    assertThat(found.wavefunction(5001).expectation(2)).isCloseTo(5001.5, within(1e-7));
  }

  @Test
  void aHighStateOfABoxIsItsSine() {
    Wavefunction state =
        SOLVER
            .levels(Potential.parse("0", Domain.between("0", "pi")), 999_998, 999_998)
            .wavefunction(999_998);
    for (double x : new double[] {0.25, 1, 2.5, 3.125}) {
      assertThat(state.valueAt(x))
          .isCloseTo(Math.sqrt(2 / Math.PI) * Math.sin(999_999 * x), within(state.errorAt(x)));
      assertThat(state.errorAt(x)).isLessThan(1e-6);
    }
  }

  @Test
  void whatCannotBeCheckedSaysSo() {
    Spectrum found = SOLVER.withVerification(true).levels(OSCILLATOR, 5000, 5000);
    assertThat(found.level(5000).isVerified()).isFalse();
    assertThat(found.notes()).singleElement().asString().startsWith("level 5000 is not verified");
    assertThat(SOLVER.lowest(OSCILLATOR, 1).level(0).isVerified()).isFalse();
  }
}
