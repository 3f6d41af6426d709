package dev.descm.core.internal.linalg.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.linalg.Eigensolver;
import java.util.Arrays;
import java.util.Random;

/** Asks for index ranges that start, end or lie inside clusters of known eigenvalues. */
public final class ClusteredRanges {
  private ClusteredRanges() {}

  /** One solver serves all calls, so that one which spoils its workspace shows. */
  public static void check(Eigensolver solver) {
    Random random = new Random(466);
    for (int round = 0; round < 240; round++) {
      int order = 4 + round % 60;
      int zeros = 1 + random.nextInt(order - 1);
      double spread = round % 3 == 0 ? 1e-15 : 0;
      double[] spectrum = new double[order];
      Arrays.setAll(spectrum, i -> (i < zeros ? 0 : 1) + i * spread);
      TestMatrix projector = TestMatrix.tridiagonal("projector", order, i -> spectrum[i], i -> 0);
      for (int mixing = 0; mixing < 4; mixing++) {
        projector = projector.mixed(random);
      }
      int inside = random.nextInt(order);
      for (int[] range :
          new int[][] {
            {0, 1},
            {0, 2},
            {1, 2},
            {1, 3},
            {0, order},
            {order - 1, order},
            {order - 2, order},
            {zeros - 1, zeros + 1},
            {inside, inside + 1},
            {inside, order},
            {0, inside + 1}
          }) {
        check(solver, projector, spectrum, range[0], range[1]);
      }
    }
  }

  private static void check(
      Eigensolver solver, TestMatrix matrix, double[] spectrum, int from, int to) {
    int order = matrix.order();
    double[] alone = new double[to - from];
    double[] values = new double[to - from];
    double[] vectors = new double[(to - from) * order];
    solver.values(matrix.flat(), order, from, to, alone);
    solver.vectors(matrix.flat(), order, from, to, values, vectors);
    double worst = 0;
    double[][] z = new double[to - from][];
    for (int k = 0; k < z.length; k++) {
      z[k] = Arrays.copyOfRange(vectors, k * order, (k + 1) * order);
      worst = Math.max(worst, Math.abs(alone[k] - spectrum[from + k]));
      worst = Math.max(worst, Math.abs(values[k] - spectrum[from + k]));
      for (int i = 0; i < order; i++) {
        double residual = TestMatrix.dot(matrix.entries()[i], z[k]) - values[k] * z[k][i];
        worst = Math.max(worst, Math.abs(residual));
      }
      for (int j = 0; j <= k; j++) {
        worst = Math.max(worst, Math.abs(TestMatrix.dot(z[j], z[k]) - (j == k ? 1 : 0)));
      }
    }
    assertThat(worst).as("%s, [%d, %d)", matrix, from, to).isLessThan(1e-12);
  }
}
