package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The potential in a local coordinate {@code u = x - centre}, measured up from its lowest point. A
 * well far from the origin, or far below zero, has ordinary numbers in a frame of its own.
 *
 * @param shape the potential, expanded exactly about the centre
 * @param lift the height of the centre, rounded to a double
 * @param liftRemainder what that rounding left out
 */
public record Frame(
    BigFraction centre, PolynomialPotential shape, double lift, double liftRemainder) {
  /** Planning a grid needs only a few digits of the potential. */
  private static final double ROUGH = 1e-6;

  /** The height at u, within {@code slack} plus a unit in its last place. */
  public double height(double u, double slack) {
    return shape.riseAt(u, lift, slack);
  }

  /** The height at u, to six digits of {@code scale} or twelve of itself. */
  public double roughHeight(double u, double scale) {
    return shape.riseAt(u, lift, ROUGH * scale, ROUGH * ROUGH);
  }

  /** The energy from which it measures heights. */
  public BigFraction base() {
    return shape.exact().coefficient(0).subtract(BigFraction.from(lift));
  }

  /** Where the other frame's point u lies in this frame. */
  double locate(Frame other, double u) {
    return other.centre.equals(centre)
        ? u
        : Rationals.toDoubleDouble(other.centre.subtract(centre)).add(u).hi();
  }
}
