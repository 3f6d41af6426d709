package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.numbers.Dyadic;

/** An interval that holds {@code count} levels, each within {@code 2^radius} of its centre. */
record Enclosure(Dyadic centre, int radius, int count) {
  /** The smallest that holds both this one and the next one up. */
  Enclosure join(Enclosure next) {
    Dyadic low = lesser(end(-1), next.end(-1));
    Dyadic high = lesser(end(1).negate(), next.end(1).negate()).negate();
    return new Enclosure(
        low.add(high).scalb(-1), high.subtract(low).magnitude() - 1, count + next.count);
  }

  boolean holds(Dyadic energy) {
    return energy.subtract(centre).magnitude() <= radius;
  }

  /** The binary logarithm of the distance between the centres, rounded down. */
  int distanceTo(Enclosure other) {
    return other.centre.subtract(centre).magnitude() - 1;
  }

  private Dyadic end(int side) {
    return centre.add(Dyadic.of(side).scalb(radius));
  }

  private static Dyadic lesser(Dyadic a, Dyadic b) {
    return a.subtract(b).signum() <= 0 ? a : b;
  }
}
