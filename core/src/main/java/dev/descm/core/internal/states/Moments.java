package dev.descm.core.internal.states;

import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.potential.Curve;

/** Sums over one state and an operator F, which bound what can go wrong in any of its elements. */
final class Moments {
  /** A panel's nodes are rounded, which blurs it by about so many ulps of x. */
  private static final double BLUR_ULPS = 16;

  /** The mean of |F|, and its parts from the edge panels and from F's own error. */
  double size;

  double atEdges;
  double ofError;

  /**
   * The part of the norm in the edge panels, which is more than rounding beside a pole of the
   * weight.
   */
  double normAtEdges;

  private double mean;
  private double meanSquare;

  /** Adds a panel on which F and the state have these values. */
  void add(Panel panel, Curve.Value[] factor, double[] values) {
    double blur = Math.min(1, BLUR_ULPS * Math.ulp(panel.from()) / panel.width());
    for (int i = 0; i < Panel.NODES; i++) {
      double density = panel.weight(i) * values[i] * values[i];
      if (density > 0) {
        double part = Math.abs(factor[i].value()) * density;
        size += part;
        atEdges += panel.isEdge() ? part : 0;
        normAtEdges += panel.isEdge() && panel.density() != null ? density : 0;
        ofError += factor[i].error() * density + blur * part;
        mean += factor[i].value() * density;
        meanSquare += factor[i].value() * factor[i].value() * density;
      }
    }
  }

  /**
   * F's standard deviation in this state, which bounds the elements to all others of its spectrum.
   */
  double deviation() {
    return Math.sqrt(Math.max(DoubleRange.EPSILON * meanSquare, meanSquare - mean * mean));
  }
}
