package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static dev.descm.core.internal.linalg.simd.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.SQRT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * Eigenvectors of a normalised tridiagonal matrix, one to a lane: a single step of inverse
 * iteration from the best unit vector (Parlett and Dhillon, Linear Algebra Appl. 267 (1997)
 * 247-279).
 */
final class TwistedFactorisation {

  /** The reciprocal pivots of {@code T - shift}, eliminating from the top and from the bottom. */
  private final double[] fromTop;

  private final double[] fromBottom;
  private final double[] shifts = new double[WIDTH];

  /** For each lane, the row where the two eliminations meet best, and their mismatch there. */
  private final double[] twist = new double[WIDTH];

  private final double[] mismatch = new double[WIDTH];

  /** For each lane, the length of the vector found. */
  final double[] norms = new double[WIDTH];

  /** Row i of the vectors found is at {@code i * WIDTH}. */
  final double[] panel;

  TwistedFactorisation(int capacity) {
    panel = new double[capacity * WIDTH];
    fromTop = new double[(capacity + 1) * WIDTH];
    fromBottom = new double[(capacity + 1) * WIDTH];
  }

  /**
   * Fills the panel with vectors for {@code count} eigenvalues, starting at {@code values[first]}.
   *
   * @return false if one of them has a residual well above rounding
   */
  boolean solve(Tridiagonal matrix, double[] values, int first, int count) {
    for (int lane = 0; lane < WIDTH; lane++) {
      shifts[lane] = values[first + Math.min(lane, count - 1)];
    }
    eliminate(matrix);
    chooseTwist(matrix);
    substituteUpwards(matrix);
    substituteDownwards(matrix);
    for (int lane = 0; lane < count; lane++) {
      if (!(mismatch[lane] <= Tridiagonal.residualLimit(matrix.order) * norms[lane])
          || Double.isInfinite(norms[lane])) {
        return false;
      }
    }
    return true;
  }

  /** Row k's reciprocal pivot goes to {@code fromTop[k + 1]} and {@code fromBottom[k]}. */
  private void eliminate(Tridiagonal matrix) {
    int order = matrix.order;
    DoubleVector shift = fromArray(SPECIES, shifts, 0);
    DoubleVector one = broadcast(SPECIES, 1);
    DoubleVector smallest = broadcast(SPECIES, Tridiagonal.SMALLEST_PIVOT);
    DoubleVector top = DoubleVector.zero(SPECIES);
    DoubleVector bottom = top;
    bottom.intoArray(fromBottom, order * WIDTH);
    for (int k = 0, j = order - 1; k < order; k++, j--) {
      DoubleVector down =
          top.fma(
              broadcast(SPECIES, -matrix.squaredCoupling[k]),
              broadcast(SPECIES, matrix.diagonal[k]).sub(shift));
      DoubleVector up =
          bottom.fma(
              broadcast(SPECIES, -matrix.squaredCoupling[j + 1]),
              broadcast(SPECIES, matrix.diagonal[j]).sub(shift));
      top = one.div(down.blend(smallest, down.abs().lt(smallest)));
      bottom = one.div(up.blend(smallest, up.abs().lt(smallest)));
      top.intoArray(fromTop, (k + 1) * WIDTH);
      bottom.intoArray(fromBottom, j * WIDTH);
    }
  }

  private void chooseTwist(Tridiagonal matrix) {
    DoubleVector shift = fromArray(SPECIES, shifts, 0);
    DoubleVector least = broadcast(SPECIES, Double.POSITIVE_INFINITY);
    DoubleVector row = DoubleVector.zero(SPECIES);
    for (int k = 0; k < matrix.order; k++) {
      DoubleVector above = fromArray(SPECIES, fromTop, k * WIDTH).mul(matrix.squaredCoupling[k]);
      DoubleVector below =
          fromArray(SPECIES, fromBottom, (k + 1) * WIDTH).mul(matrix.squaredCoupling[k + 1]);
      DoubleVector gamma =
          broadcast(SPECIES, matrix.diagonal[k]).sub(shift).sub(above).sub(below).abs();
      // C2 may not know the class of a vector from the last trip, and then boxes a blend on it.
      VectorMask<Double> worse = gamma.compare(VectorOperators.GE, least);
      least = gamma.blend(least, worse);
      row = broadcast(SPECIES, (double) k).blend(row, worse);
    }
    least.intoArray(mismatch, 0);
    row.intoArray(twist, 0);
  }

  /** Writes 1 at the twist, the vector above it, and zeros below. */
  private void substituteUpwards(Tridiagonal matrix) {
    DoubleVector row = fromArray(SPECIES, twist, 0);
    DoubleVector one = broadcast(SPECIES, 1);
    DoubleVector entry = DoubleVector.zero(SPECIES);
    for (int k = matrix.order - 1; k >= 0; k--) {
      DoubleVector ratio =
          fromArray(SPECIES, fromTop, (k + 1) * WIDTH).mul(-matrix.coupling[k + 1]);
      entry = entry.mul(ratio).blend(one, row.eq(broadcast(SPECIES, (double) k)));
      entry.intoArray(panel, k * WIDTH);
    }
  }

  private void substituteDownwards(Tridiagonal matrix) {
    DoubleVector row = fromArray(SPECIES, twist, 0);
    DoubleVector entry = DoubleVector.zero(SPECIES);
    DoubleVector squares = entry;
    for (int k = 0; k < matrix.order; k++) {
      DoubleVector ratio = fromArray(SPECIES, fromBottom, k * WIDTH).mul(-matrix.coupling[k]);
      entry =
          fromArray(SPECIES, panel, k * WIDTH)
              .blend(entry.mul(ratio), row.lt(broadcast(SPECIES, (double) k)));
      entry.intoArray(panel, k * WIDTH);
      squares = entry.fma(entry, squares);
    }
    squares.lanewise(SQRT).intoArray(norms, 0);
  }
}
