package dev.descm.core.internal.transfer;

import dev.descm.core.internal.problem.domain.Place;
import java.util.Objects;

/**
 * A point, as an offset from an anchor. Beside a singular point, that keeps the digits that x
 * itself would lose.
 */
record Site(Place anchor, double offset) {
  static final Place ORIGIN = Place.of(0);

  double x() {
    return anchor.x() + (anchor.remainder() + offset);
  }

  boolean isInfinite() {
    return Double.isInfinite(offset);
  }

  double offsetFrom(Place other) {
    return anchor.x() == other.x() ? offset : other.distanceTo(anchor) + offset;
  }

  Site plus(double step) {
    return new Site(anchor, offset + step);
  }

  /** So far from here to the other, from whichever of their anchors and 0 is nearest. */
  Site towards(Site other, double share) {
    Site nearest = null;
    for (Place from : new Place[] {anchor, other.anchor, ORIGIN}) {
      double start = offsetFrom(from);
      double between = start + share * (other.offsetFrom(from) - start);
      if (nearest == null || Math.abs(between) < Math.abs(nearest.offset)) {
        nearest = new Site(from, between);
      }
    }
    return Objects.requireNonNull(nearest);
  }
}
