package dev.descm.core.internal.problem.potential;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a method may ask of any potential, in the paper's units. No answer depends on an earlier
 * call. A curve may have scratch arrays, so it serves one thread at a time.
 */
public sealed interface Curve permits ProvenCurve, SampledCurve {
  /**
   * V at one point.
   *
   * @param value NaN if V overflows however it is scaled
   * @param error a bound; NaN or infinite if there is none
   */
  record Value(double value, double error) {}

  /** Bounds on V over an interval, which are infinite where nothing is known. */
  record Bounds(double low, double high) {}

  /**
   * V in doubles, at a point known to within {@code uncertainty}.
   *
   * @throws InvalidInputException if V is undefined there
   */
  Value at(double x, double uncertainty);

  /**
   * V at {@code anchor + offset}, in all the digits that the curve has; null if it has no value.
   */
  @Nullable BigDecimal precisely(Place anchor, double offset);

  /**
   * V at {@code anchor + offset} in doubles, if the curve has a quicker way to that than many
   * digits.
   */
  default @Nullable Value beside(Place anchor, double offset) {
    return null;
  }

  Bounds bounds(double from, double to);

  /** Whether V may fail to be analytic up to this point, from the side {@code inward} of it. */
  boolean isSingular(double x, int inward);

  /** Whether V is known to jump, bend or be singular at this point. */
  default boolean breaksAt(double x) {
    return false;
  }

  /** Whether V is known to go on analytically round a ring, or else mirrored in both ends. */
  default boolean isPeriodicOn(Extent extent) {
    return false;
  }

  /**
   * What holds where a wavefunction has a free value: at a break, a seam or a free end.
   *
   * @param gain the value on this side, over that which the two sides share
   * @param stiffness what this side adds to the energy, times the square of its value
   */
  record Joint(double gain, double stiffness) {
    public static final Joint PLAIN = new Joint(1, 0);
  }

  /** On the side {@code inward} of a point. */
  default Joint jointAt(Place place, int inward) {
    return Joint.PLAIN;
  }

  static InvalidInputException undefinedAt(double x) {
    return new InvalidInputException(
        Reason.UNDEFINED,
        "the potential has no real value at x = "
            + Notation.brief(x)
            + "; choose a domain on which it has",
        Extent.OTHER_ENDS);
  }
}
