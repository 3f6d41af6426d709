package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.sinc.plan.Eigenvalue;

/**
 * The energies that bound a plan.
 *
 * @param shift one that is usually well below the ground state
 * @param threshold where the continuum starts
 * @param floor the lowest V, or NaN if there is none
 * @param leastScale keeps a tolerance above zero for a constant state on a flat floor
 */
public record EnergyWindow(
    double shift,
    double cutoff,
    double threshold,
    double floor,
    double leastScale,
    double tolerance) {
  /** Far more than a coarse grid's error, and few enough further levels to cost nothing. */
  private static final double HEADROOM = 0.05;

  /** A little above the cutoff, since a coarse grid may put a level there that lies below it. */
  double ceiling() {
    return cutoff + HEADROOM * (cutoff - shift);
  }

  public Eigenvalue level(double value, double error) {
    return new Eigenvalue(value, error, scale(value, floor));
  }

  /** What the tolerance of a level is relative to. */
  double scale(double level, double bottom) {
    return Math.max(Math.max(Math.abs(level), Math.abs(level - bottom)), leastScale);
  }
}
