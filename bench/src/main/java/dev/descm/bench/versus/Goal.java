package dev.descm.bench.versus;

import dev.descm.bench.stats.Interval;

/**
 * When a row needs no more pairs of forks.
 *
 * @param threshold the ratio from which a gate fails; NaN if there is no gate
 * @param precision the share of its ratio that an interval may reach; NaN if none was asked for
 * @param limitSeconds for all the pairs together; NaN for the usual limit
 */
public record Goal(double threshold, double precision, double limitSeconds) {
  /** Without a gate or a precision, a change of this size is to be shown. */
  private static final double USUAL_PRECISION = 0.02;

  boolean isMetBy(Interval ratio) {
    boolean isGated = !Double.isNaN(threshold);
    double reach =
        !Double.isNaN(precision) ? precision : isGated ? Double.POSITIVE_INFINITY : USUAL_PRECISION;
    return ratio.isBounded() && ratio.relativeReach() <= reach && !ratio.covers(threshold);
  }
}
