package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.sinc.uniform.wells.Well.Slope;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The part of one well where a classical particle of a given energy can be, in the well's frame.
 */
record AllowedRegion(Well well, double left, double right) {
  /** A turning point serves only to plan a grid, so four digits are enough. */
  private static final BrentSolver BRENT = new BrentSolver(5e-5, 0, 0);

  /** Keeps Brent's interpolation finite on a wall that overflows. */
  private static final double HIGHEST_RATIO = 1e6;

  static AllowedRegion of(Well well, double energy, boolean symmetric) {
    double right = reach(well, well.right(), energy);
    double left = symmetric ? right : reach(well, well.left(), energy);
    return new AllowedRegion(well, well.position() - left, well.position() + right);
  }

  /** The distance from the minimum to the turning point, or to the top if the energy clears it. */
  private static double reach(Well well, Slope slope, double energy) {
    if (slope.top() <= energy) {
      return slope.length();
    }
    double inside = 0;
    double outside = Math.min(slope.width(), slope.length());
    for (int step = 0; excess(well, slope, energy, outside) < 0; step++) {
      if (step == IterationLimits.SEARCH_STEPS) {
        throw IterationLimits.exceeded("the search for a turning point");
      }
      if (outside == slope.length()) {
        return outside;
      }
      inside = outside;
      outside = Math.min(2 * outside, slope.length());
    }
    return BRENT.findRoot(distance -> excess(well, slope, energy, distance), inside, outside);
  }

  private static double excess(Well well, Slope slope, double energy, double distance) {
    double height =
        distance == 0
            ? well.bottom()
            : well.frame()
                .roughHeight(
                    well.position() + slope.direction() * distance, energy - well.bottom());
    return Math.min(height / energy, HIGHEST_RATIO) - 1;
  }

  /** Whether a turning point, not a cleared barrier, ends this region on the right. */
  boolean isClosedOnTheRight(double energy) {
    return well.right().top() > energy;
  }

  /** The integral of the momentum {@code sqrt(E - V)} across the region. */
  double phase(double energy, Quadrature rule) {
    double middle = (left + right) / 2;
    double half = (right - left) / 2;
    double sum = 0;
    for (int i = 0; i < rule.nodes.length; i++) {
      double height =
          well.frame().roughHeight(middle + half * rule.nodes[i], energy - well.bottom());
      sum += rule.weights[i] * Math.sqrt(Math.max(0, energy - height));
    }
    return half * sum;
  }

  /** The midpoint rule in {@code theta = acos x}, which absorbs the square roots at both ends. */
  static final class Quadrature {
    /** The phase is needed to a fraction of a level, so many levels take more nodes. */
    static final Quadrature COARSE = new Quadrature(8);

    static final Quadrature FINE = new Quadrature(64);

    private final double[] nodes;
    private final double[] weights;

    private Quadrature(int size) {
      nodes = new double[size];
      weights = new double[size];
      for (int i = 0; i < size; i++) {
        double theta = Math.PI * (i + 0.5) / size;
        nodes[i] = Math.cos(theta);
        weights[i] = Math.sin(theta) * Math.PI / size;
      }
    }
  }
}
