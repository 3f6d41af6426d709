package dev.descm.core.internal.linalg.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.lapack.DsyevrSolver;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.Netlib;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EigensolverTest {
  private static final int ORDER = 60;
  private static final TestMatrix CHAIN =
      TestMatrix.tridiagonal("second difference", ORDER, i -> 2, i -> -1);

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd", "auto"})
  void findsAnyRangeOfTheModesOfAChain(String backend) {
    checkChain(Backend.named(backend, 2).newEigensolver());
  }

  static List<Driver> drivers() {
    return Driver.ALL;
  }

  /** One solver meets rising and falling orders, as it does on a solve's two grids. */
  @ParameterizedTest
  @MethodSource("drivers")
  void soDoesEveryDriverThatTuningCanChoose(Driver driver) {
    Eigensolver solver =
        Backend.onNative(Backend.loadNative("openblas"), 1, driver).newEigensolver();
    checkChain(solver);
    Random random = new Random(3);
    for (int order : new int[] {1, 2, 300, 3, 90}) {
      TestMatrix matrix = TestMatrix.tridiagonal("counting", order, i -> i, i -> 0).mixed(random);
      double[] values = new double[order];
      solver.values(matrix.flat(), order, 0, order, values);
      assertThat(values)
          .containsExactly(
              IntStream.range(0, order).asDoubleStream().toArray(), within(1e-14 * order));
    }
  }

  /** The stand-in destroys the matrix, as LAPACK does before it reports a failure. */
  @Test
  void vectorsOfAPartComeFromTheWholeWhereInverseIterationFails() {
    checkChain(
        new DsyevrSolver(
            (job,
                range,
                triangle,
                n,
                a,
                lda,
                vl,
                vu,
                il,
                iu,
                tolerance,
                found,
                w,
                z,
                ldz,
                support,
                work,
                lwork,
                iwork,
                liwork,
                info) -> {
              Netlib.f2j()
                  .dsyevr(
                      job, range, triangle, n, a, lda, vl, vu, il, iu, tolerance, found, w, z, ldz,
                      support, work, lwork, iwork, liwork, info);
              if (job.equals("V") && range.equals("I") && iu > 1) {
                Arrays.fill(z, 0);
                info.val = 1;
              }
            }));
  }

  private static void checkChain(Eigensolver solver) {
    for (int[] range : new int[][] {{0, ORDER}, {0, 1}, {7, 9}, {5, 17}, {20, 55}, {59, 60}}) {
      int count = range[1] - range[0];
      double[] alone = new double[count];
      double[] values = new double[count];
      double[] vectors = new double[count * ORDER];
      solver.values(CHAIN.flat(), ORDER, range[0], range[1], alone);
      solver.vectors(CHAIN.flat(), ORDER, range[0], range[1], values, vectors);
      for (int k = 0; k < count; k++) {
        double angle = (range[0] + k + 1) * Math.PI / (ORDER + 1);
        assertThat(alone[k]).isCloseTo(2 - 2 * Math.cos(angle), within(2e-14));
        assertThat(values[k]).isCloseTo(alone[k], within(2e-14));
        assertThat(Math.abs(vectors[k * ORDER + 4]))
            .isCloseTo(Math.sqrt(2.0 / (ORDER + 1)) * Math.abs(Math.sin(5 * angle)), within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd", "auto"})
  void findsAnyRangeInClusters(String backend) {
    ClusteredRanges.check(Backend.named(backend, 1).newEigensolver());
  }

  @ParameterizedTest
  @ValueSource(strings = {"openblas", "f2j", "simd"})
  void refusesWhatLapackWouldLetThrough(String backend) {
    Eigensolver solver = Backend.named(backend, 1).newEigensolver();
    double[] values = new double[ORDER];
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      double[] matrix = CHAIN.flat();
      matrix[5 * ORDER + 2] = bad;
      assertThatThrownBy(() -> solver.values(matrix, ORDER, 0, 1, values))
          .hasMessageContaining("not finite");
    }
    assertThatThrownBy(() -> solver.vectors(CHAIN.flat(), ORDER, 0, 2, values, new double[ORDER]))
        .hasMessageContaining("vectors holds");
    assertThatThrownBy(() -> solver.values(new double[ORDER], ORDER, 0, 1, values))
        .hasMessageContaining("matrix holds");
    assertThatThrownBy(() -> solver.values(CHAIN.flat(), ORDER, 0, ORDER + 1, values))
        .hasMessageContaining("range");
  }
}
