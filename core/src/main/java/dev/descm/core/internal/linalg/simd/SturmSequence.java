package dev.descm.core.internal.linalg.simd;

import static dev.descm.core.internal.linalg.simd.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.VectorOperators.SQRT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The characteristic polynomial of a normalised tridiagonal matrix and its two derivatives, at one
 * point in each lane. The three-term recurrence has no division, so a step waits for one
 * multiply-add only.
 */
final class SturmSequence {
  private static final long EXPONENT_BITS = 0x7FFL << 52;
  private static final long EXPONENT_OF_ONE_TWICE = 0x7FEL << 52;

  /** Rescales every eighth step, which Tridiagonal's smallest coupling allows without underflow. */
  private static final int RESCALE_MASK = 7;

  /** The points to evaluate at. */
  final double[] points;

  /** For each point, how many eigenvalues lie below it. */
  final long[] counts;

  /** For each point, Laguerre's step towards the nearer eigenvalue, which it never passes. */
  final double[] steps;

  SturmSequence(int capacity) {
    int padded = Lanes.roundUp(capacity, Lanes.WIDTH);
    points = new double[padded];
    counts = new long[padded];
    steps = new double[padded];
  }

  /** Evaluates at the vector of points that starts at {@code first}. */
  void evaluate(Tridiagonal matrix, int first) {
    double[] diagonal = matrix.diagonal;
    double[] squaredCoupling = matrix.squaredCoupling;
    int order = matrix.order;
    DoubleVector x = DoubleVector.fromArray(SPECIES, points, first);
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector value = broadcast(SPECIES, 1);
    DoubleVector slope = zero;
    DoubleVector halfBend = zero;
    DoubleVector oldValue = zero;
    DoubleVector oldSlope = zero;
    DoubleVector oldHalfBend = zero;
    LongVector signChanges = zero.reinterpretAsLongs();
    for (int k = 0; k < order; k++) {
      DoubleVector shifted = broadcast(SPECIES, diagonal[k]).sub(x);
      DoubleVector coupling = broadcast(SPECIES, -squaredCoupling[k]);
      // Derivatives are taken with respect to -x, which saves two negations.
      DoubleVector newValue = shifted.fma(value, coupling.mul(oldValue));
      DoubleVector newSlope = shifted.fma(slope, coupling.fma(oldSlope, value));
      DoubleVector newHalfBend = shifted.fma(halfBend, coupling.fma(oldHalfBend, slope));
      LongVector signs =
          newValue.reinterpretAsLongs().lanewise(VectorOperators.XOR, value.reinterpretAsLongs());
      signChanges = signChanges.add(signs.lanewise(VectorOperators.LSHR, 63));
      oldValue = value;
      oldSlope = slope;
      oldHalfBend = halfBend;
      value = newValue;
      slope = newSlope;
      halfBend = newHalfBend;
      if ((k & RESCALE_MASK) == RESCALE_MASK) {
        LongVector exponent =
            value.abs().add(oldValue.abs()).reinterpretAsLongs().and(EXPONENT_BITS);
        DoubleVector scale = exponent.neg().add(EXPONENT_OF_ONE_TWICE).reinterpretAsDoubles();
        value = value.mul(scale);
        slope = slope.mul(scale);
        halfBend = halfBend.mul(scale);
        oldValue = oldValue.mul(scale);
        oldSlope = oldSlope.mul(scale);
        oldHalfBend = oldHalfBend.mul(scale);
      }
    }
    signChanges.intoArray(counts, first);
    DoubleVector newton = value.div(slope);
    DoubleVector spread =
        newton.mul(halfBend.div(slope)).mul(-2.0 * order).add(order - 1.0).mul(order - 1.0);
    newton.mul((double) order).div(spread.abs().lanewise(SQRT).add(1)).intoArray(steps, first);
  }
}
