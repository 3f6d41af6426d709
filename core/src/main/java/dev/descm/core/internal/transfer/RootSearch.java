package dev.descm.core.internal.transfer;

import dev.descm.core.internal.OutOfReach;
import org.jspecify.annotations.Nullable;

/**
 * The search for one level: secant steps, which a bracket keeps safe. Where a state lies in another
 * well than the one in which solutions meet, the angle is almost a jump, and halving finds it.
 *
 * <p>A small angle alone proves nothing, since it may change slowly. So the search ends on a short
 * step with a slope that was measured.
 */
final class RootSearch {
  /** Without a bracket, a step is at most so many times the last. */
  private static final double WIDENING = 8;

  /** What the last step may leave, as a share of the kinetic energy. */
  private static final double TOLERANCE = 5e-16;

  /** No slope is trusted more than this, since a close level can bend the angle on any scale. */
  private static final double LEAST_DOUBT = 0.01;

  /** About the rounding of an angle, for each level up to the one that is sought. */
  private static final double ANGLE_ROUNDING = 1e-15;

  /** Enough to widen from the least double to the largest, and then to halve all the way back. */
  private static final int MOST_STEPS = 3000;

  final int level;
  private final Ladder.Limits limits;
  private double low = Double.NEGATIVE_INFINITY;
  private double high = Double.POSITIVE_INFINITY;
  private double energy;
  private double slope;

  /** The share by which the slope may be off. */
  private double doubt = Double.POSITIVE_INFINITY;

  private double stride;
  private double lastEnergy = Double.NaN;
  private double lastAngle = Double.NaN;
  private double olderAngle = Double.NaN;
  private @Nullable Route lastRoute;
  private double kinetic;
  private double classicalSlope;
  private int steps;

  /**
   * Starts from a guess that may be off by about the stride, where the angle has about that slope.
   */
  RootSearch(int level, double guess, double slope, double stride, Ladder.Limits limits) {
    this.level = level;
    this.energy = Math.min(guess, limits.ceiling());
    this.slope = slope;
    this.stride = stride;
    this.limits = limits;
  }

  /**
   * A search for the same level on other cells. Where the slope is that of a classical orbit, it
   * does not depend on the cells, and need not be measured again.
   */
  RootSearch again() {
    RootSearch other =
        new RootSearch(
            level, energy, slope, TOLERANCE / LEAST_DOUBT * kinetic + Math.ulp(energy), limits);
    boolean isClassical = level * LEAST_DOUBT >= 1 && doubt < 1 && slope < 2 * classicalSlope;
    other.kinetic = kinetic;
    other.doubt = isClassical ? LEAST_DOUBT : other.doubt;
    return other;
  }

  /** The energy to try next, or the level's once it is found. It is NaN if none is bound. */
  double energy() {
    return energy;
  }

  /** That of the last route near the level. */
  double kinetic() {
    return kinetic;
  }

  double classicalSlope() {
    return classicalSlope;
  }

  /** Takes the angle at that energy, and tells whether the search is over. */
  boolean isOverWith(double angle, @Nullable Route route) {
    if (Double.isNaN(angle) || ++steps > MOST_STEPS) {
      throw new OutOfReach(
          "the search for level " + level + " did not end; check the scales of V and x");
    }
    if (angle < 0 && energy >= limits.ceiling()) {
      energy = Double.NaN;
      return true;
    }
    // Far below the level, a route need not hold the place where its state lies.
    if (route != null && angle > -1) {
      kinetic = route.kinetic;
      classicalSlope = route.density;
    }
    low = angle < 0 ? energy : low;
    high = angle < 0 ? high : energy;
    measureSlope(angle, route != null && route.equals(lastRoute));
    lastRoute = route;
    double step = -angle / slope;
    double allowed = Math.max(TOLERANCE * kinetic, Math.ulp(energy));
    if (Math.abs(step) * doubt <= allowed || high - low <= allowed) {
      energy = Math.max(low, Math.min(high, energy + step));
      return true;
    }
    double next =
        nextEnergy(
            angle,
            Math.max(Math.abs(step), doubt < 1 ? Math.ulp(energy) : allowed / (4 * LEAST_DOUBT)));
    olderAngle = lastAngle;
    lastAngle = angle;
    lastEnergy = energy;
    energy = next;
    return false;
  }

  /** Another route has the same root, but may scale the angle otherwise. */
  private void measureSlope(double angle, boolean isOnSameRoute) {
    double rise = angle - lastAngle;
    double size = Math.max(Math.abs(angle), Math.abs(lastAngle));
    double blur =
        ANGLE_ROUNDING * (level + 1.0)
            + (isOnSameRoute ? 0 : Math.min(Math.abs(angle), Math.abs(lastAngle)));
    double secant = rise / (energy - lastEnergy);
    if (secant > 0 && Double.isFinite(secant) && (blur < Math.abs(rise) || size >= 1)) {
      slope = secant;
      double own = Math.max(Math.max(size, blur / Math.abs(rise)), isOnSameRoute ? LEAST_DOUBT : 1);
      doubt = size < 1 ? own : Double.POSITIVE_INFINITY;
    } else if (blur < slope * Math.abs(energy - lastEnergy) / WIDENING || size >= 1) {
      // By the slope so far, the angle should have moved.
      doubt = Double.POSITIVE_INFINITY;
    }
  }

  private double nextEnergy(double angle, double distance) {
    boolean isStalled = Math.abs(angle) > Math.abs(olderAngle) / 2 || angle == lastAngle;
    double direction = angle < 0 ? 1 : -1;
    if (Double.isFinite(high - low)) {
      double next = energy + direction * distance;
      return isStalled || !(next > low && next < high) ? low + (high - low) / 2 : next;
    }
    stride =
        Math.max(
            Math.ulp(energy),
            isStalled ? WIDENING * stride : Math.min(distance, WIDENING * stride));
    // Levels crowd towards a threshold, and cost more the nearer to it they are sought.
    double threshold = limits.threshold();
    double nearer =
        Double.isFinite(threshold) ? threshold - (threshold - energy) / WIDENING : threshold;
    return Math.min(energy + direction * stride, Math.min(limits.ceiling(), nearer));
  }
}
