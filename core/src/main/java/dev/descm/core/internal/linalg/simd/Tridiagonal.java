package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.numbers.DoubleRange.EPSILON;

import dev.descm.core.internal.numbers.DoubleRange;

/** A symmetric tridiagonal matrix in reusable arrays. */
final class Tridiagonal {
  /** Keeps eight steps of a Sturm sequence from underflowing; it is far below rounding. */
  private static final double SMALLEST_COUPLING = 0x1p-60;

  /** Takes the place of a pivot that is nearer zero than this. It is far below rounding too. */
  static final double SMALLEST_PIVOT = EPSILON * EPSILON;

  final double[] diagonal;

  /** Entry k joins rows k - 1 and k; entry 0 is zero. */
  final double[] coupling;

  final double[] squaredCoupling;
  int order;

  /** Gershgorin's bounds on the spectrum. */
  double lowest;

  double highest;

  Tridiagonal(int capacity) {
    diagonal = new double[capacity];
    coupling = new double[capacity + 1];
    squaredCoupling = new double[capacity + 1];
  }

  /** The largest residual that passes for rounding: a unit for each row, and a few to spare. */
  static double residualLimit(int order) {
    return (order + 4) * EPSILON;
  }

  /** Scales the matrix to a norm between 1/2 and 1, and returns the power of two it took out. */
  int normalise() {
    coupling[0] = 0;
    coupling[order] = 0;
    squaredCoupling[order] = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < order; k++) {
      double radius = Math.abs(coupling[k]) + Math.abs(coupling[k + 1]);
      if (!Double.isFinite(diagonal[k] + radius)) {
        // No bracket would ever close around such an eigenvalue.
        throw new IllegalStateException("the reduction left an entry that is not finite");
      }
      low = diagonal[k] - radius < low ? diagonal[k] - radius : low;
      high = diagonal[k] + radius > high ? diagonal[k] + radius : high;
    }
    int exponent = Math.getExponent(Math.max(-low, high)) + 1;
    double scale = Math.scalb(1.0, -exponent);
    for (int k = 0; k < order; k++) {
      diagonal[k] *= scale;
      coupling[k] *= scale;
      if (k > 0 && Math.abs(coupling[k]) < SMALLEST_COUPLING) {
        coupling[k] = SMALLEST_COUPLING;
      }
      squaredCoupling[k] = coupling[k] * coupling[k];
    }
    lowest = low * scale - DoubleRange.blur(1);
    highest = high * scale + DoubleRange.blur(1);
    return exponent;
  }
}
