package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.sinc.ParityBlock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Narrows the enclosures of one parity class's levels, by Newton's method on the {@link
 * Determinant} with a precision that doubles.
 *
 * <p>Levels too close for that share one enclosure. Its m levels are the roots of an {@link
 * Interpolant} of degree m, and each step gains 1/m of the digits in hand, until they part. Sizes
 * here are binary logarithms.
 */
public final class NewtonRefinement {
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  /** All the neighbours on both sides bend the determinant this much more than the nearest. */
  private static final int NEIGHBOURS_BITS = 4;

  /** The same for the levels above the band, which number about as many as the walls' action. */
  private static final int CEILING_BITS = 20;

  /** An enclosure is isolated if a step would narrow it by this much. */
  private static final int LEAST_GAIN = 8;

  /** No step aims for less, if it can have this. */
  private static final int USUAL_GAIN = 64;

  /** Joining and sampling widen an enclosure, which must not cost another step. */
  private static final int SPARE_BITS = 4;

  /** Narrowing takes this share of the time, and the check the rest. */
  private static final double NARROWING_WORK = 0.5;

  /** A generous cap, since a step can double the digits. */
  private static final int MOST_STEPS_PER_LEVEL = 100;

  /** Decimals keep so many places past their error, so that their rounding hardly adds to it. */
  private static final int GUARD_PLACES = 4;

  private final Determinants determinants;
  private final ParityBlock parity;
  private final List<Enclosure> enclosures = new ArrayList<>();

  /**
   * Starts from another method's levels.
   *
   * @param seeds every level of the class below the determinants' cutoff, rising
   * @param error a bound on the error of each
   */
  public NewtonRefinement(
      Determinants determinants, ParityBlock parity, List<BigDecimal> seeds, BigDecimal error) {
    this.determinants = determinants;
    this.parity = parity;
    int unit =
        (int) Math.floor(BITS_PER_DIGIT * (error.precision() - error.scale() - GUARD_PLACES));
    int radius = Dyadic.near(error, unit).magnitude() + 1;
    for (BigDecimal seed : seeds) {
      enclosures.add(new Enclosure(Dyadic.near(seed, unit), radius, 1));
    }
    joinCrowded();
  }

  /**
   * The lowest levels to within {@code 10^-places}. Fewer than asked for if a step left the
   * interval that the seeds or the step before had given, or if a second determinant disagrees.
   */
  public List<BigDecimal> lowest(int levels, int places, DoubleConsumer listener) {
    Progress whole = done -> listener.accept(Math.min(1, done / levels));
    int allowed = (int) Math.floor(-places * BITS_PER_DIGIT) - 1;
    int target = allowed - 2;
    List<BigDecimal> found = new ArrayList<>();
    for (int i = 0, steps = 0; found.size() < levels; ) {
      Enclosure enclosure = enclosures.get(i);
      Progress own = whole.between(found.size(), found.size() + enclosure.count());
      if (enclosure.radius() > target) {
        if (steps++ == MOST_STEPS_PER_LEVEL * levels
            || !narrow(i, target - SPARE_BITS, own.between(0, NARROWING_WORK))) {
          return List.of();
        }
        joinCrowded();
        // Joining can reach back to an enclosure that was done.
        int below = 0;
        for (i = 0; below + enclosures.get(i).count() <= found.size(); i++) {
          below += enclosures.get(i).count();
        }
        found.subList(below, found.size()).clear();
      } else if (isConfirmed(i, target, own.between(NARROWING_WORK, 1))) {
        BigDecimal energy = enclosure.centre().toDecimal(places + GUARD_PLACES);
        found.addAll(Collections.nCopies(enclosure.count(), energy));
        i++;
      } else {
        return List.of();
      }
    }
    return found.subList(0, levels);
  }

  /** One step towards the target, which replaces an enclosure by one for each of its levels. */
  private boolean narrow(int index, int target, Progress progress) {
    Enclosure old = enclosures.get(index);
    int reach = reach(index);
    int radius = old.radius() + 1;
    int mostGain = (reach - radius) / old.count();
    if (mostGain < LEAST_GAIN / 2) {
      return false;
    }
    // Counted back from the target, so that the last and dearest step is no longer than it must be.
    int aim = target;
    while (radius - aim > mostGain && radiusFor(aim, reach, old.count()) - SPARE_BITS > aim) {
      aim = radiusFor(aim, reach, old.count()) - SPARE_BITS;
    }
    int gain = Math.min(mostGain, Math.max(USUAL_GAIN, radius - aim));
    Progress own = progress.between(work(old, radius, target), work(old, radius - gain, target));
    List<Enclosure> parts = step(old, radius, gain, false, own);
    if (!landedIn(old, parts)) {
      return false;
    }
    enclosures.remove(index);
    enclosures.addAll(index, parts);
    return true;
  }

  /**
   * Repeats the last step from other energies, on a determinant that shares no rounding or wall.
   */
  private boolean isConfirmed(int index, int target, Progress progress) {
    Enclosure found = enclosures.get(index);
    int radius = Math.max(found.radius() + 1, radiusFor(target, reach(index), found.count()));
    List<Enclosure> again =
        step(found, radius, Math.max(LEAST_GAIN, radius - target), true, progress);
    return landedIn(new Enclosure(found.centre(), target + 1, found.count()), again);
  }

  private static boolean landedIn(Enclosure allowed, List<Enclosure> parts) {
    return !parts.isEmpty() && parts.stream().map(Enclosure::centre).allMatch(allowed::holds);
  }

  /** Samples at spacings of {@code 2^(radius + 1)}, precisely enough to gain so many bits. */
  private List<Enclosure> step(
      Enclosure enclosure, int radius, int gain, boolean isCheck, Progress progress) {
    int count = enclosure.count();
    int valueBits = count * gain + interpolationBits(count);
    Determinant determinant =
        determinants.within(
            determinants.bandOf(enclosure.centre()), radius - valueBits, valueBits, isCheck);
    // The product by the energy is the dearest, so the energy keeps no more bits than are right.
    Dyadic centre = enclosure.centre().floor(radius - 2);
    List<Dyadic> values = new ArrayList<>();
    for (int node = -count; node <= count; node += 2) {
      Progress own =
          progress.between(values.size() / (count + 1.0), (values.size() + 1) / (count + 1.0));
      values.add(determinant.at(centre.add(Dyadic.of(node).scalb(radius)), parity, own));
    }
    List<Dyadic> roots = Interpolant.roots(values, -valueBits);
    List<Enclosure> parts = new ArrayList<>();
    for (Dyadic root : roots) {
      int uncertainty = Interpolant.uncertainty(roots, root, -count * gain);
      parts.add(new Enclosure(centre.add(root.scalb(radius)), radius + uncertainty, 1));
    }
    return parts;
  }

  /**
   * The share of all narrowing that is done at a radius. Its cost grows as the cube of the bits.
   */
  private double work(Enclosure enclosure, int radius, int target) {
    double height = Math.getExponent(determinants.bandOf(enclosure.centre()).high());
    return Math.pow(Math.max(0, Math.min(1, (height - radius) / Math.max(1, height - target))), 3);
  }

  /** The widest radius from which one step reaches the aim. */
  private static int radiusFor(int aim, int reach, int count) {
    return (int) Math.floorDiv((long) count * aim + reach, count + 1L);
  }

  /** Samples at a radius r give the monic interpolant to {@code 2^(r - reach)}. */
  private int reach(int index) {
    Dyadic centre = enclosures.get(index).centre();
    return Math.min(
            determinants.bandOf(centre).ceiling().subtract(centre).magnitude() - CEILING_BITS,
            Math.min(gap(index, -1), gap(index, 1)) - NEIGHBOURS_BITS)
        - interpolationBits(enclosures.get(index).count());
  }

  private int gap(int index, int side) {
    return index + side < 0 || index + side == enclosures.size()
        ? Integer.MAX_VALUE
        : enclosures.get(index).distanceTo(enclosures.get(index + side));
  }

  /** How much the interpolant magnifies an error: by about {@code 4 (m + 1)^m}. */
  private static int interpolationBits(int count) {
    return 2 + count * (Integer.SIZE - Integer.numberOfLeadingZeros(count));
  }

  /** Joins each enclosure that is not isolated to its nearer neighbour. */
  private void joinCrowded() {
    // Each turn passes an enclosure or removes one.
    for (int i = 0; i < enclosures.size(); ) {
      Enclosure enclosure = enclosures.get(i);
      int side = gap(i, -1) < gap(i, 1) ? -1 : 1;
      int needed =
          NEIGHBOURS_BITS + interpolationBits(enclosure.count()) + LEAST_GAIN * enclosure.count();
      if (gap(i, side) > enclosure.radius() + needed) {
        i++;
      } else {
        i = Math.min(i, i + side);
        enclosures.set(i, enclosures.get(i).join(enclosures.remove(i + 1)));
      }
    }
  }
}
