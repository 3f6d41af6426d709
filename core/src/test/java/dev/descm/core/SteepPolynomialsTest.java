package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.sinc.mapped.MappedPlan;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Polynomials of high degree, whose walls would make a uniform grid too large. */
class SteepPolynomialsTest {
  private static final Solver SOLVER = Solver.create();
  private static final WorkspacePool POOL = new WorkspacePool(Backend.AUTO, Backend.TUNED_THREADS);

  private static Spectrum onMappedGrids(Potential potential, int levels) {
    assertThat(potential.energy().onLine()).as("a polynomial on the line").isNotNull();
    Solved solved = Solved.lowest(potential, levels, 1e-12, POOL);
    assertThat(solved.plan()).isInstanceOf(MappedPlan.class);
    return solved.spectrum();
  }

  /** {@code W^2 - W'} has the ground state {@code exp(-integral of W)} at 0. Here W is T(41). */
  @Test
  void findsAnExactLevelInDoublesAndInDigits() {
    String evenOrders =
        IntStream.rangeClosed(1, 20)
            .mapToObj(k -> "T" + 2 * k + "(x)")
            .collect(Collectors.joining("+"));
    Potential potential = Potential.parse("T41(x)^2 - 41*(1+2*(" + evenOrders + ")) + 1/3");
    Level ground = onMappedGrids(potential, 1).level(0);
    assertThat(ground.energy()).isCloseTo(1.0 / 3, within(ground.error()));
    assertThat(SOLVER.digits(potential, 1, 25).get(0).energy()).isEqualTo("0." + "3".repeat(25));
  }

  @Test
  void aDistantCopyHasTheSameLevel() {
    Level near = onMappedGrids(Potential.parse("100*T40(x)+x"), 1).level(0);
    Level far = onMappedGrids(Potential.parse("100*T40(x-1e9)+x-1e9"), 1).level(0);
    assertThat(far.energy()).isCloseTo(near.energy(), within(near.error() + far.error()));
  }

  /** On a finite domain the formula is never expanded, and its wells are never sought. */
  @ParameterizedTest
  @CsvSource({"T200(x), 1, -1.02:1.02", "1e4*T60(x)+x, 6, -1.1:1.1", "1e5*T50(x-3), 3, 1.9:4.1"})
  void matchesTheSameFormulaBetweenWalls(String formula, int levels, String ends) {
    Spectrum spectrum = onMappedGrids(Potential.parse(formula), levels);
    Spectrum walled =
        SOLVER.lowest(Potential.parse(formula, Reference.domain(ends, "dirichlet")), levels);
    for (Level level : spectrum.levels()) {
      Level other = walled.level(level.index());
      assertThat(level.energy()).isCloseTo(other.energy(), within(level.error() + other.error()));
    }
  }

  /** By Hellmann and Feynman, the mean of x^2 is the derivative of E by its coefficient. */
  @Test
  void givesWavefunctions() {
    double above = onMappedGrids(Potential.parse("100*T40(x)+x+1e-3x^2"), 1).level(0).energy();
    double below = onMappedGrids(Potential.parse("100*T40(x)+x-1e-3x^2"), 1).level(0).energy();
    assertThat(onMappedGrids(Potential.parse("100*T40(x)+x"), 1).wavefunction(0).expectation(2))
        .isCloseTo((above - below) / 2e-3, within(1e-6));
  }
}
