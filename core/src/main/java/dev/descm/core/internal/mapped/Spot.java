package dev.descm.core.internal.mapped;

import dev.descm.core.internal.problem.domain.Place;

/** A point as an offset from a nearby place, which keeps its distance from an end exact. */
record Spot(Place anchor, double offset) {
  double x() {
    return anchor.x() + (anchor.remainder() + offset);
  }

  /** How far to the right of the place this lies. */
  double from(Place place) {
    return place.distanceTo(anchor) + offset;
  }

  double from(Spot other) {
    return other.anchor.distanceTo(anchor) + (offset - other.offset);
  }
}
