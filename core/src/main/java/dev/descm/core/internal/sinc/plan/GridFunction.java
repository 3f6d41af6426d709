package dev.descm.core.internal.sinc.plan;

import org.apache.commons.numbers.core.DD;

/** A function on one discretisation's grid, which is also a rule of quadrature. */
public interface GridFunction {
  /** Zero outside the grid. */
  double valueAt(double x);

  /** The x of the grid's point number {@code point}, counted from 0 at the left. */
  double position(int point);

  default double lastPosition() {
    return position(weights().length - 1);
  }

  /** The function's values at the points, times the square roots of their weights. */
  double[] weights();

  boolean sharesGridWith(GridFunction other);

  GridFunction times(double factor);

  GridFunction mirroredAbout(DD axis);
}
