package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * For any point, a frame in which the terms of V cancel little there. The wells' own frames serve
 * where they can, and others are added as they are needed.
 */
final class Expansions {
  /** The share of a height that Horner's rule may lose. */
  private static final double MOST_NOISE = 1e-9;

  /** A new centre keeps this many bits of its distance from the old one. */
  private static final int CENTRE_BITS = 8;

  /** Each costs milliseconds. Without more, values are as right as before, but slower. */
  private static final int MOST_FRAMES = 300;

  private final Landscape landscape;
  private final BigFraction floor;
  private final NavigableMap<Double, Placed> byCentre = new TreeMap<>();

  /** A point, as its coordinate in a frame. */
  record Local(Frame frame, DD u) {}

  private record Placed(Frame frame, DD centre) {}

  Expansions(Landscape landscape) {
    this.landscape = landscape;
    this.floor = landscape.exactFloor();
    landscape.wells().forEach(well -> add(well.frame()));
  }

  Local at(DD x) {
    Local local = nearest(x);
    Frame frame = local.frame();
    double u = local.u().hi();
    double noise = frame.shape().hornerErrorAt(u);
    double ground = landscape.groundHeight();
    if (byCentre.size() >= MOST_FRAMES
        || noise <= MOST_NOISE * ground
        || noise <= MOST_NOISE * frame.roughHeight(u, ground)) {
      return local;
    }
    int unit = Math.getExponent(u) - CENTRE_BITS;
    double centre = Math.scalb(Math.rint(Math.scalb(x.hi(), -unit)), unit);
    if (!byCentre.containsKey(centre) && frame.roughHeight(u, ground) < WellSearch.LARGEST_VALUE) {
      Frame origin = landscape.origin();
      BigFraction exact = BigFraction.from(centre);
      PolynomialPotential shape = origin.shape().about(exact.subtract(origin.centre()));
      add(WellSearch.frame(exact, shape, floor));
    }
    return nearest(x);
  }

  private void add(Frame frame) {
    DD centre = Rationals.toDoubleDouble(frame.centre());
    byCentre.put(centre.hi(), new Placed(frame, centre));
  }

  private Local nearest(DD x) {
    Map.Entry<Double, Placed> below = byCentre.floorEntry(x.hi());
    Map.Entry<Double, Placed> above = byCentre.ceilingEntry(x.hi());
    boolean isBelow =
        above == null || (below != null && x.hi() - below.getKey() < above.getKey() - x.hi());
    Placed placed = Objects.requireNonNull(isBelow ? below : above).getValue();
    return new Local(placed.frame(), x.subtract(placed.centre()));
  }
}
