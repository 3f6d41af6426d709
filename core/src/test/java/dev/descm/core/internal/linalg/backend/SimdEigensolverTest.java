package dev.descm.core.internal.linalg.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.Team;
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

  /** One stage turns few vectors back by pairs of reflectors, and many by blocks of them. */
  @Test
  void turnsBackAnyNumberOfVectors() {
    Random random = new Random(37);
    Eigensolver solver = simd(Blocking.ONE_STAGE);
    for (int order : new int[] {257, 208, 225}) {
      TestMatrix matrix = TestMatrix.random(order, random);
      for (int count : new int[] {order, 1, 192, 191, 96, 95, 48, 47}) {
        int from = random.nextInt(order - count + 1);
        check(solver, matrix, from, from + count);
      }
    }
    // Where a coupling is zero no reflection is made, and a block holds an empty reflector.
    check(
        solver, TestMatrix.tridiagonal("split", 200, i -> i % 9, i -> i % 5 == 0 ? 0 : 1), 0, 200);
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
    Eigensolver solver = Backend.simd(new Blocking(60, 0.4, 16), 1).newEigensolver();
    Random random = new Random(17);
    for (int order : new int[] {59, 60, 90, 20, 61}) {
      check(solver, TestMatrix.random(order, random), 0, 2);
    }
  }

  @Test
  void takesTheBandLaterForManyVectors() {
    Eigensolver solver = Backend.simd(new Blocking(60, 0.4, 16), 1).newEigensolver();
    TestMatrix below = TestMatrix.random(90, new Random(29));
    TestMatrix above = TestMatrix.random(110, new Random(31));

    assertThat(eigenpairs(solver, below))
        .isDeepEqualTo(eigenpairs(simd(Blocking.ONE_STAGE), below));
    assertThat(eigenpairs(solver, above)).isDeepEqualTo(eigenpairs(simd(16), above));
    assertThat(Arrays.deepEquals(eigenpairs(solver, below), eigenpairs(simd(16), below))).isFalse();
  }

  /** A JIT compiler that drops or reorders a vector store would show here. */
  @ParameterizedTest
  @ValueSource(ints = {Blocking.ONE_STAGE, 32})
  void givesTheSameBitsBeforeAndAfterCompilation(int blockRows) {
    TestMatrix matrix =
        TestMatrix.tridiagonal("pairs", 75, i -> i < 20 ? i / 2 : i, i -> 0).mixed(new Random(3));
    double[][] first = eigenpairs(simd(blockRows), matrix);
    Eigensolver solver = simd(blockRows);
    for (int call = 0; call < 1500; call++) {
      assertThat(Arrays.deepEquals(eigenpairs(solver, matrix), first)).as("call %d", call).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Blocking.ONE_STAGE, 64, 128})
  void givesTheSameBitsOnAnyNumberOfThreads(int blockRows) {
    Random random = new Random(19);
    int order = Team.LEAST_ORDER + 1 + random.nextInt(9);
    for (TestMatrix matrix :
        List.of(
            TestMatrix.random(order, random),
            TestMatrix.tridiagonal("sevenfold", order, i -> Math.floorDiv(i, 7), i -> 0)
                .mixed(random))) {
      double[][] alone = eigenpairs(simd(blockRows), matrix);
      for (int threads : new int[] {2, 3, 8}) {
        Eigensolver solver = Backend.simd(Blocking.of(blockRows), threads).newEigensolver();
        assertThat(Arrays.deepEquals(eigenpairs(solver, matrix), alone))
            .as("%s on %d", matrix, threads)
            .isTrue();
      }
      check(Backend.simd(Blocking.of(blockRows), 2).newEigensolver(), matrix, 0, order);
    }
  }

  /**
   * Neighbours at every distance from rounding up, so that some lie on each side of a batch's end.
   */
  @Test
  void keepsNearNeighboursOrthogonalAcrossBatches() {
    Random random = new Random(23);
    for (int digits = 3; digits <= 15; digits += 2) {
      double gap = Math.pow(10, -digits);
      check(
          TestMatrix.tridiagonal("gap " + gap, 90, i -> i == 0 ? -1 : gap * i, i -> 0)
              .mixed(random),
          0,
          90);
    }
  }

  @Test
  void refusesAnEntryThatIsNotFiniteWhereverItStands() {
    int order = 70;
    Eigensolver solver = simd(Blocking.ONE_STAGE);
    double[] matrix = new double[order * order];
    for (int column = 0; column < order; column++) {
      for (int row = 0; row <= column; row++) {
        matrix[column * order + row] =
            (row + column) % 2 == 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
        assertThatThrownBy(() -> solver.values(matrix, order, 0, 1, new double[1]))
            .hasMessageContaining("not finite");
        matrix[column * order + row] = -1;
      }
    }
  }

  private static double[][] eigenpairs(Eigensolver solver, TestMatrix matrix) {
    int order = matrix.order();
    double[][] pairs = {new double[order], new double[order * order]};
    solver.vectors(matrix.flat(), order, 0, order, pairs[0], pairs[1]);
    return pairs;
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
