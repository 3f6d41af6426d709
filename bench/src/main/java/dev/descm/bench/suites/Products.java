package dev.descm.bench.suites;

import dev.descm.bench.trials.AnswerCheck;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/** The ceilings: what a library gets from this CPU in the two products of an eigensolve. */
final class Products {
  private final Drivers blas;
  private final double[] matrix;
  private final int n;
  private final double[] ones;
  private final double[] sums;
  private final double[] square;

  Products(Drivers blas, double[] matrix, int n) {
    this.blas = blas;
    this.matrix = matrix;
    this.n = n;
    ones = new double[n];
    Arrays.fill(ones, 1);
    sums = new double[n];
    square = new double[n * n];
  }

  /** It reads each entry for four operations, so the caches or the memory bound it. */
  double[] dsymv() {
    blas.dsymv().call("U", n, 1, matrix, n, ones, 1, 0, sums, 1);
    return sums;
  }

  /** Only the arithmetic bounds it. */
  double[] dgemm() {
    blas.dgemm().call("N", "N", n, n, n, 1, matrix, n, matrix, n, 0, square, n);
    return square;
  }

  void checkSums(double[] found) {
    double error = 0;
    double norm = 0;
    for (int i = 0; i < n; i++) {
      double[] row = Arrays.copyOfRange(matrix, i * n, (i + 1) * n);
      error = Math.max(error, Math.abs(found[i] - Sum.of(row).getAsDouble()));
      norm = Math.max(norm, Arrays.stream(row).map(Math::abs).sum());
    }
    AnswerCheck.require(error / norm, n * Math.ulp(1.0));
  }

  /** The trace of the square is the sum of the squares. */
  void checkSquare(double[] found) {
    Sum trace = Sum.create();
    IntStream.range(0, n).forEach(k -> trace.add(found[k * n + k]));
    double expected = Sum.ofProducts(matrix, matrix).getAsDouble();
    AnswerCheck.require(Math.abs(trace.getAsDouble() / expected - 1), 4 * n * Math.ulp(1.0));
  }
}
