package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.nativeconfig.Interruption;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of V so far. A cell is left alone while its bounds keep it above the energies of
 * interest. Otherwise it is split until V is analytic on a disc around it and resolved by its
 * samples, so that no well can hide.
 */
public final class Survey {
  private static final int MOST_CELLS = 40_000;
  private static final int MOST_BREAKS = 1000;

  /** Langer's 1/4, and a little more, lest rounding make a critical end look like a well. */
  private static final double LANGER = 0.2501;

  /** How far V may rise on a cell's disc, against its size on the cell. */
  private static final double MOST_SPREAD = 1e4;

  private final Curve curve;
  private final Extent extent;
  private final Partition partition;
  private final Asymptote leftTail;
  private final Asymptote rightTail;
  private final List<End> singularWalls;
  private double lowestValue = Double.POSITIVE_INFINITY;

  public Survey(Curve curve, Extent extent, boolean even) {
    this.curve = curve;
    this.extent = extent;
    this.partition = new Partition(curve, extent, even);
    Subinterval whole = partition.start(1);
    leftTail = Double.isInfinite(whole.from) ? Asymptote.of(curve, -1) : Asymptote.NONE;
    rightTail = Double.isInfinite(whole.to) ? Asymptote.of(curve, 1) : Asymptote.NONE;
    singularWalls = partition.ends().stream().filter(End::isSingularWall).toList();
    bound(whole, Double.NEGATIVE_INFINITY);
  }

  public Curve curve() {
    return curve;
  }

  public Extent extent() {
    return extent;
  }

  public Partition partition() {
    return partition;
  }

  /** Where the continuum starts; infinite if there is none. */
  public double threshold() {
    return Math.min(leftTail.limit(), rightTail.limit());
  }

  public boolean bindsWithoutEnd() {
    return (leftTail.limit() == threshold() && leftTail.isLongRange(curve, -1))
        || (rightTail.limit() == threshold() && rightTail.isLongRange(curve, 1));
  }

  /** The nu of the tail that comes nearest to binding without end; at most 1/2. */
  public double tailOrder() {
    double strength = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      Asymptote tail = direction < 0 ? leftTail : rightTail;
      strength =
          tail.limit() == threshold()
              ? Math.min(strength, tail.strength(curve, direction, 1e40))
              : strength;
    }
    return Math.sqrt(Math.max(0, 0.25 + strength));
  }

  /** The lowest V seen, so never below its minimum; NaN if V has no floor. */
  public double floor() {
    for (End end : partition.ends()) {
      if (end.singularity() != null && end.singularity().bottomless()) {
        return Double.NaN;
      }
    }
    return lowestValue;
  }

  /** What WKB theory adds to V beside a singular wall. */
  double langer(double x) {
    double sum = 0;
    for (End wall : singularWalls) {
      double distance = wall.distanceTo(x);
      sum += LANGER / (distance * distance);
    }
    return sum;
  }

  /** A lower bound on V with Langer's term. */
  double low(Subinterval cell) {
    return cell.samples != null
        ? cell.low
        : cell.low + (singularWalls.size() == 1 ? Math.min(langer(cell.from), langer(cell.to)) : 0);
  }

  /** Whether a tip is so narrow that nothing in it can matter, or be seen in doubles. */
  boolean isFinal(Subinterval tip, double wavenumber) {
    End end = Objects.requireNonNull(tip.singularEnd());
    double width = tip.width();
    if (Double.isInfinite(width)) {
      return false;
    }
    if ((width * wavenumber < (curve.isExact() ? 1e-15 : 1e-7) && wavenumber > 0)
        || width < Math.max(1e-100, 1e-11 * Math.abs(end.place().x()))) {
      return true;
    }
    double x = end.place().x() + end.inward() * width / 3;
    double value = curve.at(x, Math.ulp(x));
    // Rounding that swamps V far from the end, or in an underflow, says nothing of the tip.
    return Double.isFinite(value)
        && curve.error() > 1e-4 * (Math.abs(value) + wavenumber * wavenumber)
        && wavenumber > 0
        && width * wavenumber < 1e-3;
  }

  /**
   * Samples the cell, or else splits or cuts it; one that is sampled already is split.
   *
   * @param negligible the integral of V that may be left unresolved
   * @return the cells that now stand in its place
   */
  List<Subinterval> refine(Subinterval cell, double negligible) {
    Interruption.check();
    if (partition.size() > MOST_CELLS || partition.ends().size() > 2 * MOST_BREAKS) {
      if (Undecided.hasNoBounds(curve, cell)) {
        throw Undecided.near(cell.from);
      }
      if (Undecided.isBlurred(curve, cell)) {
        throw Undecided.cancellingNear(cell.from);
      }
      throw new OutOfReach(
          Reason.NOT_CONVERGED,
          "V varies too quickly near x = "
              + Notation.brief(cell.from)
              + " for any grid to follow; smooth V there, or leave that part out",
          Extent.OTHER_ENDS);
    }
    if (cell.samples == null && !cell.isTip() && Double.isFinite(cell.width())) {
      if (!cell.unbroken && !(isSlight(cell, negligible) && !curve.isExact())) {
        Optional<Place> found = centralBreak(cell);
        if (found.isPresent() && isNew(found.get())) {
          List<Subinterval> parts = partition.cut(cell, found.get());
          parts.forEach(part -> bound(part, Double.NEGATIVE_INFINITY));
          return parts;
        }
        cell.unbroken = !curve.gaveUp();
      }
      if (sample(cell, negligible)) {
        return List.of(cell);
      }
    }
    if (isAtom(cell)) {
      throw refusalOfAtom(cell);
    }
    List<Subinterval> parts = partition.split(cell, cell.splitPoint());
    for (Subinterval part : parts) {
      part.unbroken = cell.unbroken;
      bound(part, cell.samples == null && curve.isExact() ? cell.low : Double.NEGATIVE_INFINITY);
    }
    return parts;
  }

  /** Among many breaks it takes one from the middle, so that bounds can rule out half of them. */
  private Optional<Place> centralBreak(Subinterval cell) {
    Optional<Place> first =
        curve.breakIn(cell.from, cell.to, cell.left == null, cell.right == null);
    double middle = cell.splitPoint();
    return first.isPresent() && first.get().x() < middle && curve.isExact()
        ? curve.breakIn(middle, cell.to, true, cell.right == null).or(() -> first)
        : first;
  }

  /** Why a cell that cannot be split any further is still not resolved. */
  private RuntimeException refusalOfAtom(Subinterval cell) {
    if (!curve.isExact() && Double.isFinite(cell.low) && Double.isInfinite(cell.high)) {
      return new InvalidInputException(
          Reason.POLE,
          "V jumps to infinity at x = " + Notation.brief(cell.from) + "; let the domain end there",
          Extent.OTHER_ENDS);
    }
    boolean isBounded = cell.high - cell.low < Double.POSITIVE_INFINITY || cell.samples != null;
    if (!isBounded && (!curve.isExact() || growsTowards(cell))) {
      return End.pole(cell.from, extent);
    }
    if (Undecided.isBlurred(curve, cell)) {
      return Undecided.cancellingNear(cell.from);
    }
    return isBounded && Math.abs(cell.from) < 1e50
        ? new OutOfReach(
            "near x = "
                + Notation.brief(cell.from)
                + ", V varies on a scale that doubles cannot tell apart so far from 0; shift x")
        : Undecided.near(cell.from);
  }

  /** Whether V grows as it does beside a pole, on the way in from outside what rounding blurs. */
  private boolean growsTowards(Subinterval atom) {
    BigDecimal near = curve.precisely(Place.of(atom.from), 0x1p26 * atom.width());
    BigDecimal far = curve.precisely(Place.of(atom.from), 0x1p33 * atom.width());
    return near != null && far != null && near.abs().compareTo(far.abs().scaleByPowerOfTen(1)) > 0;
  }

  /** Samples can show one break from both sides, a little apart. */
  private boolean isNew(Place place) {
    return curve.isExact()
        || partition.ends().stream()
            .allMatch(end -> Math.abs(end.place().distanceTo(place)) > 1e-9 * Math.abs(place.x()));
  }

  private static boolean isAtom(Subinterval cell) {
    return cell.width() <= Math.max(1e-150, 32 * Math.ulp(cell.from)) && Double.isFinite(cell.from);
  }

  private void bound(Subinterval cell, double known) {
    double from = Math.max(cell.from, -leftTail.reach());
    double to = Math.min(cell.to, rightTail.reach());
    if (from >= to) {
      cell.low = Double.POSITIVE_INFINITY;
      cell.high = Double.POSITIVE_INFINITY;
      return;
    }
    Curve.Bounds bounds = curve.bounds(from, to);
    cell.low = Math.max(known, bounds.low());
    cell.high = bounds.high();
  }

  private double value(double x) {
    BigDecimal precise = curve.precisely(Place.of(0), x);
    if (precise == null) {
      throw Undecided.near(x);
    }
    return precise.doubleValue();
  }

  private static boolean isSlight(Subinterval cell, double negligible) {
    return (cell.high - cell.low) * cell.width() <= negligible;
  }

  private boolean sample(Subinterval cell, double negligible) {
    double half = cell.width() / 2;
    boolean slight = isSlight(cell, negligible);
    boolean flat =
        cell.high - cell.low <= 4 * Math.ulp(cell.low) && Double.isFinite(cell.high - cell.low);
    double spread =
        flat
            ? 0
            : cell.unbroken || !curve.isExact()
                ? curve.spread(cell.from, cell.to)
                : Double.POSITIVE_INFINITY;
    if (!slight && Double.isInfinite(spread)) {
      return false;
    }
    ChebyshevSamples samples = new ChebyshevSamples(cell.from, cell.to, singularEndNear(cell));
    if (!slight && spreadsTooFar(cell, samples.x, spread)) {
      return false;
    }
    fill(samples, cell);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : samples.values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    boolean nothingHides =
        curve.isExact()
            ? spread <= MOST_SPREAD * (most - least + Math.abs(least) + 1 / (half * half))
            : spread == 0 && cell.high - cell.low <= 2 * (most - least) + 64 * Math.ulp(least);
    boolean rough = !samples.isResolved();
    boolean doubtful = rough || !nothingHides;
    if (doubtful && !slight) {
      return false;
    }
    cell.excused = doubtful ? (cell.high - cell.low) * cell.width() : 0;
    cell.roughLength = rough ? negligible / (cell.high - cell.low) : Double.NaN;
    double moderate = MOST_SPREAD * (most - least + Math.abs(least) + 1 / (half * half));
    samples.fitDecay(farthest -> smoothReach(cell, farthest, moderate));
    cell.samples = samples;
    lowestValue = Math.min(lowestValue, least);
    double lowest = Double.POSITIVE_INFINITY;
    cell.high = Double.NEGATIVE_INFINITY;
    for (double value : samples.effective) {
      lowest = Math.min(lowest, value);
      cell.high = Math.max(cell.high, value);
    }
    cell.low = doubtful ? cell.low : Math.max(cell.low, lowest - 0.05 * (cell.high - lowest));
    return true;
  }

  /** Rejects in doubles what its samples would reject, which are slow where terms cancel. */
  private boolean spreadsTooFar(Subinterval cell, double[] points, double spread) {
    double needed = spread / MOST_SPREAD - 4 / (cell.width() * cell.width());
    if (!curve.isExact() || !(needed > 0)) {
      return false;
    }
    for (double x : points) {
      double size = Math.abs(curve.at(x, Math.ulp(x))) + curve.error();
      if (!(3 * size < needed)) {
        return false;
      }
    }
    return true;
  }

  /** In half-widths. Samples pass for smooth over many times the distance to a singularity. */
  private double smoothReach(Subinterval cell, double farthest, double moderate) {
    double half = cell.width() / 2;
    double middle = cell.from + half;
    double reach = farthest;
    for (double scale = curve.isExact() ? half / 2 : 8 * half;
        reach > 2
            && !(curve.spread(middle - scale * reach, middle + scale * reach) <= moderate); ) {
      reach /= 1.5;
    }
    return reach;
  }

  private void fill(ChebyshevSamples samples, Subinterval cell) {
    double kinetic = 1 / (cell.width() * cell.width());
    for (int i = 0; i < ChebyshevSamples.COUNT; i++) {
      double x = samples.x[i];
      double value = curve.at(x, Math.ulp(x));
      double error = curve.error();
      if (Double.isNaN(value)
          || (curve.isExact()
              && Double.isFinite(value)
              && !(error <= 1e-3 * (Math.abs(value) + kinetic)))) {
        value = value(x);
        error = Math.ulp(value);
      }
      samples.set(i, value, error, langer(x));
    }
  }

  private @Nullable End singularEndNear(Subinterval cell) {
    End nearest = null;
    double least = 3 * cell.width();
    for (End end : partition.ends()) {
      double distance = Math.min(end.distanceTo(cell.from), end.distanceTo(cell.to));
      if (end.singularity() != null && distance > 0 && distance < least) {
        nearest = end;
        least = distance;
      }
    }
    return nearest;
  }
}
