package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.BackendUnavailableException;
import dev.descm.core.error.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final Solver SOLVER = Solver.create();
  private static final Potential QUARTIC = Potential.parse("x^2+x^4");

  @Test
  void anUnreachableToleranceThrowsWithWhatWasReached() {
    AccuracyNotReachedException failure =
        catchThrowableOfType(
            AccuracyNotReachedException.class,
            () -> SOLVER.withTolerance(1e-17).lowest(QUARTIC, 3));
    assertThat(failure).hasMessageContaining("rounding");
    Level level = failure.reached().orElseThrow().level(2);
    assertThat(level.meetsTolerance()).isFalse();
    Promise.assertKept(level, Reference.energy("x^2+x^4", 2), 1e-14, 0, "the best reached");
  }

  @Test
  void refusesWhatCannotBeServed() {
    assertRefused(() -> SOLVER.lowest(QUARTIC, 0), "at least 1");
    assertRefused(() -> SOLVER.lowest(QUARTIC, Integer.MAX_VALUE), "fewer levels");
    assertRefused(() -> SOLVER.digits(QUARTIC, 60_000, 20), "heap");
    assertRefused(
        () -> SOLVER.lowest(Potential.parse("1e-12x^50-1e12x^48"), 1), "range of doubles");
    assertRefused(() -> SOLVER.withTolerance(Double.NaN), "tolerance");
    assertRefused(() -> SOLVER.withMass(0), "mass");
    assertRefused(() -> SOLVER.withHbar("x"), "hbar");
    assertRefused(() -> SOLVER.withBackend("mkl"), "unknown back end");
    assertRefused(() -> SOLVER.digits(QUARTIC, 1, 10_001), "10000");
    assertRefused(() -> SOLVER.collocate(QUARTIC, 2, Mesh.lambert(), 6), "only 5 levels");
    assertRefused(() -> SOLVER.collocate(QUARTIC, 50, Mesh.ofStep(10), 1), "overflow");
    assertRefused(() -> SOLVER.collocate(QUARTIC, 50, Mesh.ofStep(1e-200), 1), "overflow");
    assertRefused(() -> SOLVER.collocate(QUARTIC, 5, Mesh.ofStep(1e6), 1), "overflow");
    assertRefused(() -> SOLVER.collocate(QUARTIC, Integer.MAX_VALUE, Mesh.trace(), 1), "memory");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
  }

  @Test
  void aNamedBackEndIsNeverReplaced() {
    assertThatThrownBy(() -> SOLVER.withBackend("/no/such/liblapack.so"))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining("no file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd"})
  void threadsSharingASolverGetTheSameBits(String backend) {
    Solver solver = SOLVER.withBackend(backend);
    List<String> alone = IntStream.range(0, 200).mapToObj(i -> solve(solver, i)).toList();
    assertThat(IntStream.range(0, 200).parallel().mapToObj(i -> solve(solver, i)).toList())
        .isEqualTo(alone);
  }

  private static String solve(Solver solver, int strength) {
    return solver
        .lowest(Potential.of(0, strength % 2, 1, 0, strength), 1 + strength * 7 % 40)
        .toString();
  }

  @Test
  void progressRisesToOne() {
    List<Double> shares = new ArrayList<>();
    SOLVER.withProgress(shares::add).lowest(QUARTIC, 400);
    assertThat(shares).hasSizeGreaterThan(4).isSorted().endsWith(1.0);
  }

  @Test
  void describesTheOperatorWithItsFactor() {
    assertThat(SOLVER.describe(QUARTIC)).isEqualTo("-d^2/dx^2 + x^2 + x^4");
    assertThat(SOLVER.withMass(1).describe(Potential.parse("x^4-x^2/3")))
        .isEqualTo("-(0.5) d^2/dx^2 - 1/3*x^2 + x^4");
  }

  @Test
  void aListenerCancelsASolveAndLeavesTheSolverUsable() {
    int[] calls = {0};
    Solver solver =
        Solver.create()
            .withProgress(
                done -> {
                  if (calls[0]++ == 1) {
                    throw new CancellationException();
                  }
                });
    Potential harmonic = Potential.parse("x^2");
    assertThatThrownBy(() -> solver.lowest(harmonic, 200))
        .isInstanceOf(CancellationException.class);
    assertThat(calls[0]).isEqualTo(2);
    assertThat(solver.lowest(harmonic, 200).level(199).energy()).isCloseTo(399, within(1e-9));
  }

  @Test
  void aCountOfBoundStatesIsAValue() {
    Potential quartic = Potential.parse("x^2+x^4");
    Spectrum two = Solver.create().lowest(quartic, 2);
    assertThat(two.boundStates())
        .isEqualTo(two.boundStates())
        .hasSameHashCodeAs(two.boundStates())
        .isNotEqualTo(Solver.create().lowest(quartic, 3).boundStates());
  }
}
