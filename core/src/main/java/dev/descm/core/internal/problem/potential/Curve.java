package dev.descm.core.internal.problem.potential;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a planner may ask of any potential, in the paper's units. It serves one thread at a time.
 */
public interface Curve {
  /** Bounds on V over an interval, which are infinite where nothing is known. */
  record Bounds(double low, double high) {}

  /**
   * V in doubles, at a point known to within {@code uncertainty}; NaN if it overflows however it is
   * scaled.
   *
   * @throws InvalidInputException if V is undefined there
   */
  double at(double x, double uncertainty);

  /** A bound on the error of the last value from {@link #at}; NaN or infinite if there is none. */
  double error();

  /** V at {@code anchor + offset}, in as many digits as that needs; null if it has no value. */
  @Nullable BigDecimal precisely(Place anchor, double offset);

  /** False if {@link #precisely} is no better than {@link #at}. */
  boolean isExact();

  Bounds bounds(double from, double to);

  /**
   * A bound on how far V strays in a complex disc around an interval. Where only samples can tell,
   * it is 0 if they are smooth, and infinite if not.
   */
  double spread(double from, double to);

  /** Whether V may fail to be analytic up to this point, from the side {@code inward} of it. */
  boolean isSingular(double x, int inward);

  /** Whether V may jump, bend or be singular at this point. */
  boolean breaksAt(double x);

  /** Such a point in an interval, other than at an end that is left out. */
  Optional<Place> breakIn(double from, double to, boolean withFrom, boolean withTo);

  /** Whether the last search for a break failed, so that only a narrower interval can tell. */
  boolean gaveUp();

  /** Whether V is known to go on analytically round a ring, or else mirrored in both ends. */
  default boolean isPeriodicOn(Extent extent) {
    return false;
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
