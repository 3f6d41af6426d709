package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.problem.domain.Place;
import java.util.Optional;

/** A curve whose bounds are proven, so that no well can hide, and whose values have any digits. */
public non-sealed interface ProvenCurve extends Curve {
  /** A disc's radius over its interval's width. It clears a singular end half that width away. */
  double DISC = 0.8;

  /**
   * What a search for a jump, a bend or a singularity found.
   *
   * @param isComplete false if it ran out of steps, so that only a narrower interval can tell
   */
  record BreakSearch(Optional<Place> found, boolean isComplete) {}

  /** A bound on how far V strays in a complex disc around an interval. */
  double spread(double from, double to);

  /** Seeks the first break in an interval, other than at an end that is left out. */
  BreakSearch breakIn(double from, double to, boolean withFrom, boolean withTo);
}
