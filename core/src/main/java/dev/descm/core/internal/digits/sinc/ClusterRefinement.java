package dev.descm.core.internal.digits.sinc;

import dev.descm.core.internal.digits.sinc.PreciseMatrix.Imaged;
import dev.descm.core.internal.linalg.backend.Workspace.Eigenpairs;
import dev.descm.core.internal.numbers.FixedPoint;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Refines the invariant subspace of a few close eigenvalues, or of one, to high precision.
 *
 * <p>Each round finds the residual exactly and removes it with the double-precision decomposition,
 * which gains as many digits as that decomposition has. Ritz values err by at most {@code
 * |residual|^2 / gap} (Kato and Temple), so the vectors need only half the digits of the answer.
 */
final class ClusterRefinement {
  /**
   * A residual is cut to so many bits, a few more than a double holds, so that it cannot overflow.
   */
  private static final int RESIDUAL_BITS = 60;

  private final PreciseMatrix matrix;
  private final FixedPoint arithmetic;
  private final Eigenpairs rough;
  private final int from;
  private final int size;
  private final Imaged[] basis;

  /** The eigenvalues in fixed point, each within {@code 2^errorBits} units of its last place. */
  record Result(BigInteger[] values, int errorBits) {}

  /**
   * Starts from the eigenvectors numbered {@code from} to {@code to - 1}.
   *
   * @param rough all eigenpairs of the matrix, in doubles
   */
  ClusterRefinement(PreciseMatrix matrix, Eigenpairs rough, int from, int to) {
    this.matrix = matrix;
    this.arithmetic = matrix.arithmetic();
    this.rough = rough;
    this.from = from;
    this.size = to - from;
    basis = new Imaged[size];
    int order = matrix.order();
    for (int i = 0; i < size; i++) {
      basis[i] =
          fromFolded(
              Arrays.copyOfRange(rough.vectors(), (from + i) * order, (from + i + 1) * order), 0);
    }
  }

  /** Runs until the error is within {@code 2^targetBits} units, or stops falling. */
  Result refine(int targetBits, DoubleConsumer progress) {
    int fixedBits = arithmetic.bits();
    int countBits = Integer.SIZE - Integer.numberOfLeadingZeros(2 * matrix.order() * size);
    // Each round must shorten the residual by a bit, which caps their number.
    for (int lastBits = Integer.MAX_VALUE; ; ) {
      orthonormalise();
      BigInteger[][] projected = project();
      BigInteger[][] residuals = new BigInteger[size][];
      int residualBits = 0;
      for (int i = 0; i < size; i++) {
        residuals[i] = basis[i].image().clone();
        for (int j = 0; j < size; j++) {
          subtractMultiple(residuals[i], projected[j][i], basis[j].vector());
        }
        residualBits = Math.max(residualBits, largestBits(residuals[i]));
      }
      int errorBits = 2 * residualBits + countBits - fixedBits - Math.getExponent(gap());
      if (errorBits <= targetBits || residualBits >= lastBits) {
        return new Result(
            JacobiRotations.eigenvalues(projected, arithmetic), Math.max(errorBits, targetBits));
      }
      progress.accept(Math.max(0, (double) (fixedBits - errorBits) / fixedBits));
      lastBits = residualBits;
      for (int i = 0; i < size; i++) {
        correct(i, residuals[i]);
      }
    }
  }

  private double gap() {
    double[] values = rough.values();
    int to = from + size;
    double below = from > 0 ? values[from] - values[from - 1] : 1;
    return Math.min(below, to < values.length ? values[to] - values[to - 1] : 1);
  }

  private void orthonormalise() {
    for (int i = 0; i < size; i++) {
      Imaged current = basis[i];
      for (int j = 0; j < i; j++) {
        BigInteger overlap = matrix.dot(current.vector(), basis[j].vector());
        subtractMultiple(current.vector(), overlap, basis[j].vector());
        subtractMultiple(current.image(), overlap, basis[j].image());
      }
      BigInteger length = arithmetic.sqrt(matrix.dot(current.vector(), current.vector()));
      // As a difference from 1 the factor is short, and so is its product.
      BigInteger excess = arithmetic.one().subtract(arithmetic.divide(arithmetic.one(), length));
      subtractMultiple(current.vector(), excess, current.vector());
      subtractMultiple(current.image(), excess, current.image());
    }
  }

  private BigInteger[][] project() {
    BigInteger[][] projected = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        projected[i][j] = matrix.dot(basis[i].vector(), basis[j].image());
        projected[j][i] = projected[i][j];
      }
    }
    return projected;
  }

  /** Solves {@code (K - lambda) d = -residual} outside the cluster, in doubles, and adds d. */
  private void correct(int member, BigInteger[] residual) {
    int order = matrix.order();
    int dropped = largestBits(residual) - RESIDUAL_BITS;
    double[] folded = new double[order];
    Arrays.setAll(
        folded,
        row ->
            residual[row].shiftRight(dropped).doubleValue() * Math.sqrt(matrix.multiplicity(row)));
    double[] correction = new double[order];
    double[] column = new double[order];
    for (int k = 0; k < order; k++) {
      if (k < from || k >= from + size) {
        System.arraycopy(rough.vectors(), k * order, column, 0, order);
        double weight = dot(column, folded) / (rough.values()[from + member] - rough.values()[k]);
        for (int row = 0; row < order; row++) {
          correction[row] += weight * column[row];
        }
      }
    }
    Imaged step = fromFolded(correction, dropped - arithmetic.bits());
    Imaged target = basis[member];
    for (int row = 0; row < order; row++) {
      target.vector()[row] = target.vector()[row].add(step.vector()[row]);
      target.image()[row] = target.image()[row].add(step.image()[row]);
    }
  }

  private Imaged fromFolded(double[] folded, int exponent) {
    Arrays.setAll(folded, row -> folded[row] / Math.sqrt(matrix.multiplicity(row)));
    return matrix.imageOf(folded, exponent);
  }

  private void subtractMultiple(BigInteger[] target, BigInteger factor, BigInteger[] source) {
    for (int row = 0; row < target.length; row++) {
      target[row] = target[row].subtract(arithmetic.multiply(factor, source[row]));
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static int largestBits(BigInteger[] vector) {
    return Arrays.stream(vector).mapToInt(BigInteger::bitLength).max().orElseThrow();
  }
}
