package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.internal.numbers.DoubleRange;

/** Whether a function's values at matching points agree, as far as rounding can tell. */
final class SampledSymmetry {
  /**
   * An analytic function that lacks a symmetry lacks it nearly everywhere. One made of pieces need
   * not.
   */
  private static final int POINTS_IF_ANALYTIC = 2;

  private static final int POINTS_IF_PIECED = 12;

  /** Its multiples spread evenly, and in step with no period that a user would write. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  /**
   * The bounds on rounding are of first order only, so values may differ by a few times as much.
   */
  private static final double ERROR_MARGIN = 4;

  private final RoundedArithmetic rounded;
  private final int points;

  SampledSymmetry(RoundedArithmetic rounded, boolean isPieced) {
    this.rounded = rounded;
    this.points = isPieced ? POINTS_IF_PIECED : POINTS_IF_ANALYTIC;
  }

  /** Within this distance of the axis. If that is infinite, on scales from 1e-12 to 1e12. */
  boolean isEven(double axis, double reach) {
    for (int point = 1; point <= points; point++) {
      double offset =
          Double.isFinite(reach) ? share(point) * reach : Math.exp(Math.sinh(8 * share(point) - 4));
      if (!agree(axis - offset, axis + offset)) {
        return false;
      }
    }
    return true;
  }

  boolean repeats(double left, double right) {
    for (int point = 1; point <= points; point++) {
      double offset = share(point) * (right - left);
      if (!agree(left + offset, right + offset)) {
        return false;
      }
    }
    return true;
  }

  private static double share(int point) {
    return point * GOLDEN_RATIO - Math.floor(point * GOLDEN_RATIO);
  }

  private boolean agree(double a, double b) {
    double uncertainty = DoubleRange.blur(Math.abs(a) + Math.abs(b));
    double first = rounded.at(a, uncertainty);
    double error = rounded.error();
    double second = rounded.at(b, uncertainty);
    return !(Math.abs(first - second) > ERROR_MARGIN * (error + rounded.error()));
  }
}
