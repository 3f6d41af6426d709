package dev.descm.core.internal.linalg.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The matrix {@code min(i, j) + 1} is {@code R'R} for the R that has ones above its diagonal. */
class CholeskyTest {
  @Property(tries = 20, seed = "1")
  void solvesAndDivides(
      @ForAll @IntRange(min = 1, max = 150) int order, @ForAll("backends") String backend) {
    Cholesky factor = Cholesky.of(minima(order), kernels(backend)).orElseThrow();
    Random random = new Random(order);
    double[][] solutions = new double[5][];
    Arrays.setAll(solutions, v -> random.doubles(order, -1, 1).toArray());
    double[][] loads = RowKernels.newRows(solutions.length, order);
    double[][] lower = RowKernels.newRows(order, order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        for (int v = 0; v < solutions.length; v++) {
          loads[v][i] += (Math.min(i, j) + 1) * solutions[v][j];
        }
      }
      lower[i][i] = 1;
    }
    factor.solve(loads);
    factor.divideLower(lower, order);
    for (int v = 0; v < solutions.length; v++) {
      assertThat(Arrays.copyOf(loads[v], order)).containsExactly(solutions[v], within(1e-10));
    }
    for (int i = 0; i < order; i++) {
      double[] difference = new double[order];
      difference[Math.max(0, i - 1)] = -1;
      difference[i] = 1;
      assertThat(Arrays.copyOf(lower[i], order)).containsExactly(difference, within(1e-14));
    }
  }

  @Property(tries = 20, seed = "2")
  void refusesAMatrixThatIsNotDefinite(
      @ForAll @IntRange(min = 0, max = 99) int pivot, @ForAll("backends") String backend) {
    double[][] rows = minima(100);
    rows[pivot][pivot] -= 1.001;
    assertThat(Cholesky.of(rows, kernels(backend))).isEmpty();
  }

  @Provide
  Arbitrary<String> backends() {
    return Arbitraries.of("simd", "f2j", "openblas");
  }

  private static double[][] minima(int order) {
    double[][] rows = RowKernels.newRows(order, order);
    for (int i = 0; i < order; i++) {
      Arrays.fill(rows[i], i, order, i + 1);
    }
    return rows;
  }

  private static RowKernels kernels(String backend) {
    return Backend.named(backend, 1).newEigensolver().kernels();
  }
}
