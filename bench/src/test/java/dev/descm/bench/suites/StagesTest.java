package dev.descm.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Player;
import dev.descm.bench.timing.Turn;
import dev.descm.bench.timing.Workload;
import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.backend.Backend;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagesTest {
  private static final int CHAIN = 30;

  /**
   * Two chains of springs that do not touch, the second twice as stiff, so that LAPACK splits them.
   */
  private static double[] chains() {
    int n = 2 * CHAIN;
    double[] matrix = new double[n * n];
    for (int i = 0; i < n; i++) {
      double stiffness = i < CHAIN ? 1 : 2;
      matrix[i * n + i] = 2 * stiffness;
      if (i % CHAIN > 0) {
        matrix[i * n + i - 1] = -stiffness;
        matrix[(i - 1) * n + i] = -stiffness;
      }
    }
    return matrix;
  }

  private static double[] modes() {
    return IntStream.range(0, 2 * CHAIN)
        .mapToDouble(
            i -> (i < CHAIN ? 1 : 2) * (2 - 2 * Math.cos((i % CHAIN + 1) * Math.PI / (CHAIN + 1))))
        .sorted()
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"openblas, false", "openblas, true", "f2j, false", "f2j, true"})
  void lapacksStagesSolveTheMatrix(String backend, boolean withVectors, @TempDir Path cache) {
    Contender staged = new StagedDsyevr(Drivers.of(backend), chains(), 2 * CHAIN, withVectors);
    staged.solve(2 * CHAIN);
    staged.solve(2 * CHAIN);
    assertThat(Arrays.stream(staged.values()).sorted().toArray())
        .containsExactly(modes(), within(1e-13));
    ReferenceSpectrum.of(chains(), 2 * CHAIN, cache).check(staged, withVectors);
  }

  /**
   * The 8-cube has the eigenvalues 8 - 2k, each as often as k corners can be chosen from 8. That
   * defeats dlarrv in OpenBLAS and MKL, on the CPUs that were tried.
   */
  @Test
  void theyGoOnAsDsyevrDoesWhereEigenvaluesRepeat(@TempDir Path cache) {
    int n = 256;
    double[] cube =
        IntStream.range(0, n * n)
            .mapToDouble(i -> Integer.bitCount((i / n) ^ (i % n)) == 1 ? 1 : 0)
            .toArray();
    Contender staged = new StagedDsyevr(Drivers.of("openblas"), cube, n, true).solved(n);
    assertThat(Arrays.stream(staged.values()).sorted().toArray())
        .containsExactly(
            IntStream.range(0, n).mapToDouble(i -> 8 - 2 * Integer.bitCount(i)).sorted().toArray(),
            within(1e-12));
    ReferenceSpectrum.of(cube, n, cache).check(staged, true);
  }

  /** The block rows take simd through one stage, and through a band. */
  @ParameterizedTest
  @CsvSource({"openblas, 0", "simd, 0", "simd, 64"})
  void everySolverMarksTheFourStagesInOrder(String backend, int blockRows) {
    int n = 200;
    double[] matrix = Oscillator.evenBlock(n);
    Contender solver =
        backend.equals("simd")
            ? Contender.of(Backend.simd(Blocking.of(blockRows), 1), matrix, n, true)
            : new StagedDsyevr(Drivers.of(backend), matrix, n, true);
    Set<SolvePhase> marked = new LinkedHashSet<>();
    SolvePhase.listening(
        (phase, order) -> marked.add(phase),
        () -> {
          solver.solve(n);
          return solver;
        });
    assertThat(MarkedLaps.names(List.copyOf(marked)))
        .containsExactly("reduction", "eigenvalues", "eigenvectors", "backTransformation");
  }

  /** A wait can only make a lap longer. */
  @Test
  void eachLapGoesToThePhaseThatWasMarkedBeforeIt() {
    Supplier<String> call =
        () -> {
          spin(2);
          SolvePhase.EIGENSOLVE.begin();
          spin(10);
          SolvePhase.REDUCTION.begin();
          spin(20);
          SolvePhase.ASSEMBLE.begin();
          spin(6);
          return "done";
        };
    Workload laps =
        new MarkedLaps<>(PhasesBenchmark.PHASES, call, done -> assertThat(done).isEqualTo("done"));
    List<Turn.Laps> phases = Player.checked(laps, "", Player.Threading.ONE).takeTurn().phases();
    assertThat(phases).extracting(Turn.Laps::count).containsExactly(1L, 1L, 1L);
    assertThat(phases.get(0).nanos()).isGreaterThanOrEqualTo(2_000_000);
    assertThat(phases.get(1).nanos()).isGreaterThanOrEqualTo(6_000_000);
    assertThat(phases.get(2).nanos()).isGreaterThanOrEqualTo(30_000_000);
  }

  private static void spin(int millis) {
    long end = System.nanoTime() + millis * 1_000_000L;
    while (System.nanoTime() - end < 0) {
      Thread.onSpinWait();
    }
  }
}
