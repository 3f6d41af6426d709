package dev.descm.core.internal.linalg.simd;

import dev.descm.core.internal.numbers.DoubleRange;

/**
 * Makes an eigenvector of a normalised matrix orthogonal to those of the eigenvalues tight below.
 */
final class GramSchmidt {
  /** A vector that loses more of its length to its neighbours would carry magnified errors. */
  static final double LEAST_LENGTH = 0.7;

  /**
   * Two vectors overlap by about {@code eps / gap}. Beyond this gap the square of that is far below
   * rounding, so that {@link Eigenvectors} can remove all such overlaps at once.
   */
  private static final double TIGHT = 0x1p-20;

  private final double[] scratch = new double[Lanes.WIDTH];

  /** Whether this column's vector must wait for the one before it. */
  static boolean isTight(double[] values, int column) {
    return column > 0 && values[column] - values[column - 1] < TIGHT;
  }

  /** Takes a unit column and leaves one. Returns the share of its length that was its own. */
  double orthogonalise(double[] values, double[] vectors, int column, int order) {
    int start = column * order;
    double removed = 0;
    for (int other = column - 1; other >= 0 && values[column] - values[other] < TIGHT; other--) {
      double overlap = Lanes.dot(vectors, start, other * order, order, scratch);
      if (Math.abs(overlap) > DoubleRange.EPSILON) {
        Lanes.addMultiple(vectors, start, -overlap, other * order, order);
        removed += overlap * overlap;
      }
    }
    if (removed < DoubleRange.EPSILON) {
      return 1;
    }
    double length = Math.sqrt(Lanes.dot(vectors, start, start, order, scratch));
    for (int row = 0; row < order; row++) {
      vectors[start + row] /= length;
    }
    return length;
  }
}
