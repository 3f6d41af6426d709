package dev.descm.core.internal.sinc.periodic;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.sinc.mapped.AnchoredPoint;

/**
 * V at the middles of equal parts of an interval, and the sums of sinc functions over all the
 * interval's images.
 */
final class PeriodicGrid {
  final double step;
  final double[] potential;

  /** A bound on the rounding error of each value of V. */
  final double[] noise;

  /**
   * How a function goes on past the interval: with these signs in a mirror at each end, or, if both
   * are 0, round a ring.
   */
  record Images(int left, int right) {
    static final Images RING = new Images(0, 0);

    boolean isRing() {
      return left == 0;
    }
  }

  /** A ring needs an even number of points. */
  PeriodicGrid(Curve curve, Place from, double length, int size) {
    step = length / size;
    potential = new double[size];
    noise = new double[size];
    for (int j = 0; j < size; j++) {
      double offset = (j + 0.5) * step;
      double x = new AnchoredPoint(from, offset).x();
      Curve.Value v = curve.at(x, Math.ulp(x) + DoubleRange.EPSILON * offset);
      potential[j] = v.value();
      noise[j] = v.error();
    }
  }

  int size() {
    return potential.length;
  }

  /** Whether each value is within this share of itself or of the kinetic energy. */
  boolean isAccurate(double accuracy, double kinetic) {
    for (int j = 0; j < size(); j++) {
      if (!(noise[j] <= accuracy * (Math.abs(potential[j]) + kinetic))
          || Double.isInfinite(potential[j])) {
        return false;
      }
    }
    return true;
  }

  /** Writes the upper triangle of {@code -d^2/dx^2 + V}. */
  void assemble(Images images, double[] matrix) {
    int size = size();
    int period = period(images);
    double[] kernel = new double[2 * size];
    double corner = Math.PI * Math.PI / (3 * step * step);
    kernel[0] = corner * (1 + (alternates(images) ? -1.0 : 2.0) / ((double) period * period));
    for (int d = 1; 2 * d <= period; d++) {
      kernel[d] = (d % 2 == 0 ? 2 : -2) * inverseSquares(d, images) / (step * step);
      kernel[period - d] = alternates(images) ? -kernel[d] : kernel[d];
    }
    for (int k = 0; k < size; k++) {
      for (int j = 0; j <= k; j++) {
        matrix[k * size + j] = kernel[k - j] + images.left() * kernel[k + j + 1];
      }
      matrix[k * size + k] += potential[k];
    }
  }

  /**
   * Row k is the derivative of point k's function, up to a sign, at the edges of the parts and
   * times the roots of their weights. There, unlike at the points, the shortest wave has a slope;
   * so the squares add up to the kinetic energy exactly.
   */
  double[][] derivative(Images images) {
    int size = size();
    int period = period(images);
    double[] kernel = new double[2 * size];
    for (int d = 0; 2 * d < period; d++) {
      kernel[d] = (d % 2 == 0 ? 1 : -1) * inverseSquares(d + 0.5, images) / (Math.PI * step);
      kernel[period - 1 - d] = alternates(images) ? kernel[d] : -kernel[d];
    }
    double[][] rows = RowKernels.newRows(size, size + 1);
    for (int k = 0; k < size; k++) {
      for (int j = 0; j <= size; j++) {
        rows[k][j] = (j > k ? kernel[j - k - 1] : -kernel[k - j]) + images.left() * kernel[j + k];
      }
      rows[k][0] *= Math.sqrt(0.5);
      rows[k][size] *= Math.sqrt(0.5);
    }
    return rows;
  }

  private int period(Images images) {
    return images.isRing() ? size() : 2 * size();
  }

  /** Between unlike mirrors a function changes its sign with each period. */
  private static boolean alternates(Images images) {
    return images.left() != images.right();
  }

  /** The sum of {@code 1 / (t + m period)^2} over all whole m, with the images' signs. */
  private double inverseSquares(double t, Images images) {
    double unit = Math.PI / period(images);
    double ratio = unit / Math.sin(unit * t);
    return ratio * ratio * (alternates(images) ? Math.cos(unit * t) : 1);
  }
}
