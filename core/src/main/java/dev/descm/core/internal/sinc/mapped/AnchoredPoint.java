package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.problem.domain.Place;

/** A point as an offset from a nearby place, which keeps its distance from an end exact. */
public record AnchoredPoint(Place anchor, double offset) {
  public double x() {
    return anchor.x() + (anchor.remainder() + offset);
  }

  /** How far to the right of the place this lies. */
  double from(Place place) {
    return place.distanceTo(anchor) + offset;
  }

  double from(AnchoredPoint other) {
    return other.anchor.distanceTo(anchor) + (offset - other.offset);
  }
}
