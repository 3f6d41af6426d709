package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.sinc.mapped.survey.WkbPhase;

/**
 * The step of a coarse grid. Part of its bandwidth carries the levels' waves, and the rest makes up
 * for the map's own singularities.
 *
 * @param waveShare that first part
 * @param wavenumber a typical one of the levels
 * @param leastWavenumber that of the lowest level, at the least
 */
public record Resolution(double step, double waveShare, double wavenumber, double leastWavenumber) {
  /** Half the width of the strip in which a map is analytic, in effect. */
  private static final double STRIP = 1.8;

  /** Roughly the length in t that a map's ends and slopes take. */
  private static final double OVERHEAD = 12;

  /**
   * The share that is safe is the larger of two fitted lines. The second allows for a long map's
   * overshoot beside its ends.
   */
  private static final double SHORT_MAP_SHARE = 0.25;

  private static final double SHORT_MAP_SLOPE = 0.42;

  private static final double LONG_MAP_SLOPE = 0.86;

  /** The share that needs the fewest points for so many half waves. */
  static Resolution of(double action, WkbPhase phase) {
    double turns = phase.turns();
    double largestStep = Math.PI * STRIP / action;
    double share = 1 / (1 + Math.sqrt(OVERHEAD / largestStep / Math.max(1, turns)));
    double safeShare = Math.max(SHORT_MAP_SHARE + SHORT_MAP_SLOPE * share, LONG_MAP_SLOPE * share);
    return new Resolution(
        largestStep * (1 - share),
        Math.min(share, safeShare),
        phase.wavenumber(),
        phase.leastWavenumber());
  }

  /** For equal steps, whose whole bandwidth carries the levels. */
  public Resolution unmapped() {
    return new Resolution(1, 1, wavenumber, leastWavenumber);
  }
}
