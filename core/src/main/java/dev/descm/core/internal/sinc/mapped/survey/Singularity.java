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
  private static final double NEAR = 0x1p-130;
  private static final double NEARER = 0x1p-260;
  private static final double NEAREST = 0x1p-400;

  /** Below this strength, nu is under 0.4. */
  private static final double NEARLY_CRITICAL = -0.09;

  private static final double LEAST_POWER = 0.3;

  static Singularity at(Curve curve, Place place, int inward) {
    boolean blurred = !curve.isExact() && place.x() != 0;
    double near = blurred ? 0x1p32 * Math.ulp(place.x()) : NEAR;
    double nearer = blurred ? 0x1p22 * Math.ulp(place.x()) : NEARER;
    // A Java function such as 1/(1-exp(-x)) loses all its digits before it overflows.
    if (!curve.isExact() && !blurred && Double.isInfinite(curve.at(inward * nearer, 0))) {
      while (nearer < 1e-6 && Double.isInfinite(curve.at(inward * nearer, 0))) {
        nearer *= 2;
      }
      nearer *= 0x1p12;
      near = 0x1p10 * nearer;
    }
    double outer = value(curve, place, inward * near);
    double inner = value(curve, place, inward * nearer);
    boolean bottomless = inner < 0 && !(inner >= outer - 1e-3 * Math.abs(outer));
    outer *= near * near;
    inner *= nearer * nearer;
    if (Math.abs(inner) <= Math.abs(outer) / 2 && Double.isFinite(inner)) {
      double power = inner == 0 ? 2 : Math.log(Math.abs(outer / inner)) / Math.log(near / nearer);
      return new Singularity(0, 0.5, Math.min(2, power), null, bottomless);
    }
    if (inner >= NEARLY_CRITICAL || blurred || inner < -0.2500001) {
      return new Singularity(inner, Math.sqrt(inner + 0.25), 0, null, bottomless);
    }
    return nearlyCritical(curve, place, inward);
  }

  /** Near -1/4 the energies depend on the square root of the difference, so doubles will not do. */
  private static Singularity nearlyCritical(Curve curve, Place place, int inward) {
    BigDecimal strength = scaled(curve, place, inward * NEAREST);
    double excess = strength.add(new BigDecimal("0.25")).doubleValue();
    double noise = curve.isExact() ? 1e-36 : 1e-16;
    double outer =
        Math.abs(scaled(curve, place, inward * 0x1p-20).subtract(strength).doubleValue());
    double inner =
        Math.abs(scaled(curve, place, inward * 0x1p-80).subtract(strength).doubleValue());
    double power = inner <= noise ? 1 : Math.min(1, Math.log(outer / inner) / Math.log(0x1p60));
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
      rounded = curve.at(offset, 0);
      if (curve.error() <= 1e-10 * Math.abs(rounded) && Double.isFinite(rounded)) {
        return rounded;
      }
    }
    BigDecimal value = curve.precisely(place, offset);
    if (value == null && !Double.isInfinite(rounded)) {
      rounded = curve.at(place.x() + Math.copySign(1e3 * Math.ulp(place.x()), offset), 0);
      if (!Double.isInfinite(rounded)) {
        throw Double.isNaN(rounded) ? Curve.undefinedAt(place.x()) : Undecided.near(place.x());
      }
    }
    return value == null ? rounded : value.doubleValue();
  }

  boolean isIntegrable() {
    return strength == 0 && power > 1.02;
  }

  /** Whether the attraction is above {@code 1 / 4d^2}, so that there is no ground state. */
  boolean collapses() {
    return Double.isNaN(order);
  }
}
