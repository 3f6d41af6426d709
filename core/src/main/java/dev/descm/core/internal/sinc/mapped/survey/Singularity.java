package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How V behaves at a distance d from a singular point: {@code d^2 V = strength + O(d^power)}.
 *
 * @param order the nu for which the regular solution goes as {@code d^(1/2 + nu)}
 * @param exactStrength given if nu is so small that no grid could follow that solution down
 * @param bottomless whether V falls without bound
 */
public record Singularity(
    double strength,
    double order,
    double power,
    @Nullable BigDecimal exactStrength,
    boolean bottomless) {
  /** Where the strength of a nearly critical end is read: closer than any probe. */
  private static final double NEAREST = 0x1p-400;

  /** The approach to that strength is read between these, which leave it digits to show in. */
  private static final double APPROACH_FROM = 0x1p-20;

  private static final double APPROACH_TO = 0x1p-80;

  /** Below this strength, nu is under 0.4. */
  private static final double NEARLY_CRITICAL = -0.09;

  /** Below this the particle surely falls in. Between it and -1/4, more digits must tell. */
  private static final double SURELY_COLLAPSES = -0.2500001;

  /** With a slower approach, a grid would have to come closer to the end than doubles can. */
  private static final double LEAST_POWER = 0.3;

  /**
   * {@code 1/d} has the power 1 and no integral. The excess covers the error of the fitted power.
   */
  private static final double LEAST_INTEGRABLE_POWER = 1.02;

  /** A V that still falls by this share between the probes has no floor; even log d falls more. */
  private static final double STILL_FALLING = 1e-3;

  /** A value in doubles serves if it has ten digits, which is more than a power's fit needs. */
  private static final double GOOD_ENOUGH = 1e-10;

  /** So many ulps from a point, rounding no longer decides which side of it V is on. */
  private static final double CLEAR_ULPS = 1e3;

  static Singularity at(SurveyPolicy policy, Place place, int inward) {
    Curve curve = policy.curve();
    SurveyPolicy.Probes probes = policy.probesBeside(place, inward);
    double near = probes.near();
    double nearer = probes.nearer();
    double outer = value(curve, place, inward * near);
    double inner = value(curve, place, inward * nearer);
    boolean bottomless = inner < 0 && !(inner >= outer - STILL_FALLING * Math.abs(outer));
    outer *= near * near;
    inner *= nearer * nearer;
    if (Math.abs(inner) <= Math.abs(outer) / 2 && Double.isFinite(inner)) {
      double power = inner == 0 ? 2 : Math.log(Math.abs(outer / inner)) / Math.log(near / nearer);
      return new Singularity(0, 0.5, Math.min(2, power), null, bottomless);
    }
    if (inner >= NEARLY_CRITICAL || probes.areBlurred() || inner < SURELY_COLLAPSES) {
      return new Singularity(inner, Math.sqrt(inner + 0.25), 0, null, bottomless);
    }
    return nearlyCritical(policy, place, inward);
  }

  /** Near -1/4 the energies depend on the square root of the difference, so doubles will not do. */
  private static Singularity nearlyCritical(SurveyPolicy policy, Place place, int inward) {
    Curve curve = policy.curve();
    BigDecimal strength = scaled(curve, place, inward * NEAREST);
    double excess = strength.add(new BigDecimal("0.25")).doubleValue();
    double noise = policy.strengthError();
    double outer =
        Math.abs(scaled(curve, place, inward * APPROACH_FROM).subtract(strength).doubleValue());
    double inner =
        Math.abs(scaled(curve, place, inward * APPROACH_TO).subtract(strength).doubleValue());
    double power =
        inner <= noise
            ? 1
            : Math.min(1, Math.log(outer / inner) / Math.log(APPROACH_FROM / APPROACH_TO));
    if (!(power > LEAST_POWER)) {
      throw new OutOfReach(
          Reason.NOT_CONVERGED,
          "at x = "
              + Notation.brief(place.x())
              + ", V nears its attractive c/x^2 too slowly to be followed; start the domain further out",
          Extent.OTHER_ENDS);
    }
    return new Singularity(
        strength.doubleValue(),
        Math.abs(excess) <= noise ? 0 : Math.sqrt(excess),
        power,
        strength,
        true);
  }

  private static BigDecimal scaled(Curve curve, Place place, double offset) {
    BigDecimal value = curve.precisely(place, offset);
    if (value == null) {
      throw Curve.undefinedAt(place.x() + offset);
    }
    return value.multiply(new BigDecimal(offset).pow(2));
  }

  private static double value(Curve curve, Place place, double offset) {
    double rounded = Double.NaN;
    if (place.x() == 0) {
      Curve.Value v = curve.at(offset, 0);
      rounded = v.value();
      if (v.error() <= GOOD_ENOUGH * Math.abs(rounded) && Double.isFinite(rounded)) {
        return rounded;
      }
    }
    BigDecimal value = curve.precisely(place, offset);
    if (value == null && !Double.isInfinite(rounded)) {
      rounded =
          curve.at(place.x() + Math.copySign(CLEAR_ULPS * Math.ulp(place.x()), offset), 0).value();
      if (!Double.isInfinite(rounded)) {
        throw Double.isNaN(rounded) ? Curve.undefinedAt(place.x()) : Undecided.near(place.x());
      }
    }
    return value == null ? rounded : value.doubleValue();
  }

  boolean isIntegrable() {
    return strength == 0 && power > LEAST_INTEGRABLE_POWER;
  }

  /** Whether the attraction is above {@code 1 / 4d^2}, so that there is no ground state. */
  boolean collapses() {
    return Double.isNaN(order);
  }
}
