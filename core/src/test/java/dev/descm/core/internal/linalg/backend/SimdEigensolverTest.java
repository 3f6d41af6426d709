package dev.descm.core.internal.linalg.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.ludovic.netlib.lapack.LAPACK;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The build runs this at 128 and 256 bits, and at the machine's own width. */
class SimdEigensolverTest {
  private static final double EPSILON = Math.ulp(1.0);

  /** Shared on purpose: a workspace must not remember the last matrix. */
  private static final List<Eigensolver> BOTH_ROUTES = List.of(simd(Blocking.ONE_STAGE), simd(32));

  private static final Eigensolver LAPACK = Backend.named("openblas", 1).newEigensolver();

  private static Eigensolver simd(int blockRows) {
    return Backend.simd(Blocking.of(blockRows), 1).newEigensolver();
  }

  static List<TestMatrix> hard() {
    return TestMatrix.hard();
  }

  @ParameterizedTest
  @MethodSource("hard")
  void isAsAccurateAsLapack(TestMatrix matrix) {
    int order = matrix.order();
    check(matrix, 0, order);
    check(matrix, 0, Math.min(3, order));
    check(matrix, order / 2, Math.min(order, order / 2 + 9));
  }

  @Test
  void separatesClustersOfEveryWidth() {
    Random random = new Random(11);
    for (int trial = 0; trial < Integer.getInteger("matrices", 400); trial++) {
      int order = 2 + random.nextInt(45);
      int clusters = 1 + random.nextInt(order);
      double width = Math.pow(10, -18 * random.nextDouble());
      boolean coupled = random.nextBoolean();
      TestMatrix matrix =
          TestMatrix.tridiagonal(
              "trial " + trial,
              order,
              i -> random.nextInt(clusters) + (coupled ? 0 : width * random.nextGaussian()),
              i -> coupled ? (random.nextInt(3) == 0 ? 1 : width) : 0);
      int from = random.nextBoolean() ? 0 : random.nextInt(order);
      check(
          random.nextBoolean() ? matrix : matrix.mixed(random),
          from,
          from + 1 + random.nextInt(order - from));
    }
  }

  /** A repeated eigenvalue makes leading blocks of the band singular, and so its pivots tiny. */
  @Test
  void findsVectorsOfRepeatedEigenvaluesInADenseMatrix() {
    Random random = new Random(5);
    for (int repeats : new int[] {2, 10, 37}) {
      TestMatrix matrix =
          TestMatrix.tridiagonal(repeats + "-fold", 150, i -> Math.floorDiv(i, repeats), i -> 0);
      check(matrix.mixed(random).mixed(random), 0, 150);
    }
    check(TestMatrix.of("sparse band", 120, (i, j) -> j - i == 1 || j - i == 5 ? 1 : 0), 0, 120);
  }

  @Test
  void takesAnyBlockSize() {
    Random random = new Random(13);
    for (int trial = 0; trial < 12; trial++) {
      int order = 40 + random.nextInt(90);
      check(simd(1 + random.nextInt(150)), TestMatrix.random(order, random), 0, order);
    }
  }

  @Test
  void changesRouteWithTheOrder() {
    Eigensolver solver = Backend.simd(new Blocking(60, 16), 1).newEigensolver();
    Random random = new Random(17);
    for (int order : new int[] {59, 60, 90, 20, 61}) {
      check(solver, TestMatrix.random(order, random), 0, order);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Blocking.ONE_STAGE, 32})
  void givesTheSameBitsBeforeAndAfterCompilation(int blockRows) {
    TestMatrix matrix = TestMatrix.random(65, new Random(3));
    double[] first = new double[65];
    double[] later = new double[65];
    simd(blockRows).values(matrix.flat(), 65, 0, 65, first);
    Eigensolver solver = simd(blockRows);
    for (int call = 0; call < 1500; call++) {
      solver.values(matrix.flat(), 65, 0, 65, later);
    }
    assertThat(later).containsExactly(first);
  }

  private static void check(TestMatrix matrix, int from, int to) {
    BOTH_ROUTES.forEach(solver -> check(solver, matrix, from, to));
  }

  private static void check(Eigensolver solver, TestMatrix matrix, int from, int to) {
    int order = matrix.order();
    int count = to - from;
    double[] expected = new double[order];
    LAPACK.values(matrix.flat(), order, 0, order, expected);
    double norm = Math.max(Double.MIN_NORMAL, Math.max(-expected[0], expected[order - 1]));
    double bound = 2 * (order + 4) * EPSILON;
    double[] values = new double[count];
    double[] alone = new double[count];
    double[] vectors = new double[count * order];
    solver.values(matrix.flat(), order, from, to, alone);
    solver.vectors(matrix.flat(), order, from, to, values, vectors);
    assertThat(values).containsExactly(alone).isSorted();
    double valueError = 0;
    double residual = 0;
    double overlap = 0;
    for (int k = 0; k < count; k++) {
      double[] z = Arrays.copyOfRange(vectors, k * order, (k + 1) * order);
      valueError = Math.max(valueError, Math.abs(values[k] - expected[from + k]) / norm);
      double squares = 0;
      for (int row = 0; row < order; row++) {
        squares +=
            Math.pow((TestMatrix.dot(matrix.entries()[row], z) - values[k] * z[row]) / norm, 2);
      }
      residual = Math.max(residual, Math.sqrt(squares));
      for (int j = 0; j <= k; j++) {
        double product = TestMatrix.dot(z, Arrays.copyOfRange(vectors, j * order, (j + 1) * order));
        overlap = Math.max(overlap, Math.abs(product - (j == k ? 1 : 0)));
      }
    }
    assertThat(valueError).as("eigenvalues of %s", matrix).isLessThanOrEqualTo(bound);
    assertThat(residual).as("residual of %s", matrix).isLessThanOrEqualTo(2 * bound);
    assertThat(overlap).as("orthogonality of %s", matrix).isLessThanOrEqualTo(2 * bound);
  }
}
