package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.problem.domain.Place;
import java.util.Optional;

/**
 * A curve of which only values are known. Its bounds and its breaks are those that samples show.
 */
public non-sealed interface SampledCurve extends Curve {
  boolean isSmooth(double from, double to);

  /** A jump or a bend in an interval, other than at an end that is left out. */
  Optional<Place> breakIn(double from, double to, boolean withFrom, boolean withTo);
}
