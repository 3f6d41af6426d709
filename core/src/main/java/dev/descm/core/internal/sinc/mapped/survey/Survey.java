package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.nativeconfig.Interruption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of V so far. A cell is left alone while its bounds keep it above the energies of
 * interest. Otherwise it is split until its samples resolve V, and the {@link SurveyPolicy} is
 * satisfied that they show all of it.
 */
public final class Survey {
  /** A V that needs more cells or breaks than these would need a matrix far beyond reach. */
  private static final int MOST_CELLS = 40_000;

  private static final int MOST_BREAKS = 1000;

  /** Langer's 1/4, and a little more, lest rounding make a critical end look like a well. */
  private static final double LANGER = 0.2501;

  /** A cell that is this share of its x wide leaves five digits to the distances within it. */
  private static final double NARROWEST_SHARE = 1e-11;

  /** Beside a singular end, narrowing stops where V has only four digits left. */
  private static final double SWAMPED_ERROR = 1e-4;

  /** That holds only within this phase of the end; further off, an underflow could be the cause. */
  private static final double SWAMPED_PHASE = 1e-3;

  /** A cell of fewer doubles than this cannot hold its samples apart. */
  private static final int FEWEST_DOUBLES = 32;

  /** Between Chebyshev samples, a resolved V dips below the lowest by less than this share. */
  private static final double DIP_SHARE = 0.05;

  /** A singular end within so many widths shapes V in a cell, which is then sampled in log d. */
  private static final double SINGULAR_WIDTHS = 3;

  /**
   * The reach of smoothness is sought in steps of this factor, which is finer than its use needs.
   */
  private static final double REACH_STEP = 1.5;

  private final SurveyPolicy policy;
  private final Curve curve;
  private final Extent extent;
  private final Partition partition;
  private final Asymptote leftTail;
  private final Asymptote rightTail;
  private final List<End> singularWalls;
  private double lowestValue = Double.POSITIVE_INFINITY;

  public Survey(Curve curve, Extent extent, boolean even) {
    this.policy = SurveyPolicy.of(curve);
    this.curve = curve;
    this.extent = extent;
    this.partition = new Partition(policy, extent, even);
    SurveyCell whole = partition.start(1);
    leftTail = Double.isInfinite(whole.from) ? Asymptote.of(policy, -1) : Asymptote.NONE;
    rightTail = Double.isInfinite(whole.to) ? Asymptote.of(policy, 1) : Asymptote.NONE;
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
              ? Math.min(strength, tail.strength(curve, direction))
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
  double low(SurveyCell cell) {
    return cell.samples != null
        ? cell.low
        : cell.low + (singularWalls.size() == 1 ? Math.min(langer(cell.from), langer(cell.to)) : 0);
  }

  /** Whether a cell at a singular end is so narrow that nothing in it can matter, or be seen. */
  boolean isFinal(SurveyCell cell, double wavenumber) {
    End end = Objects.requireNonNull(cell.singularEnd());
    double width = cell.width();
    if (Double.isInfinite(width)) {
      return false;
    }
    if ((width * wavenumber < policy.leastPhase() && wavenumber > 0)
        || width < Math.max(DoubleRange.NEAREST, NARROWEST_SHARE * Math.abs(end.place().x()))) {
      return true;
    }
    double x = end.place().x() + end.inward() * width / 3;
    Curve.Value v = curve.at(x, Math.ulp(x));
    return Double.isFinite(v.value())
        && v.error() > SWAMPED_ERROR * (Math.abs(v.value()) + wavenumber * wavenumber)
        && wavenumber > 0
        && width * wavenumber < SWAMPED_PHASE;
  }

  /**
   * Samples the cell, or else splits or cuts it; one that is sampled already is split.
   *
   * @param negligible the integral of V that may be left unresolved
   * @return the cells that now stand in its place
   */
  List<SurveyCell> refine(SurveyCell cell, double negligible) {
    Interruption.check();
    if (partition.size() > MOST_CELLS || partition.ends().size() > 2 * MOST_BREAKS) {
      throw policy.undecidedIn(cell).orElseGet(() -> tooQuickNear(cell.from));
    }
    if (cell.samples == null && !cell.touchesSingularity() && Double.isFinite(cell.width())) {
      boolean isSlight = (cell.high - cell.low) * cell.width() <= negligible;
      Optional<Place> found = policy.newBreakIn(cell, isSlight, partition);
      if (found.isPresent()) {
        List<SurveyCell> parts = partition.cut(cell, found.get());
        parts.forEach(part -> bound(part, Double.NEGATIVE_INFINITY));
        return parts;
      }
      if (sample(cell, isSlight, negligible)) {
        return List.of(cell);
      }
    }
    if (cell.width() <= Math.max(DoubleRange.LEAST_LENGTH, FEWEST_DOUBLES * Math.ulp(cell.from))
        && Double.isFinite(cell.from)) {
      throw policy.faultIn(cell, extent).orElseGet(() -> tooFineIn(cell));
    }
    List<SurveyCell> parts = partition.split(cell, cell.splitPoint());
    for (SurveyCell part : parts) {
      part.unbroken = cell.unbroken;
      bound(part, policy.lowOfParts(cell));
    }
    return parts;
  }

  private static OutOfReach tooQuickNear(double x) {
    return new OutOfReach(
        Reason.NOT_CONVERGED,
        "V varies too quickly near x = "
            + Notation.brief(x)
            + " for any grid to follow; smooth V there, or leave that part out",
        Extent.OTHER_ENDS);
  }

  private static OutOfReach tooFineIn(SurveyCell cell) {
    return cell.isBounded() && Math.abs(cell.from) < DoubleRange.FAR_OUT
        ? new OutOfReach(
            "near x = "
                + Notation.brief(cell.from)
                + ", V varies on a scale that doubles cannot tell apart so far from 0; shift x")
        : Undecided.near(cell.from);
  }

  private void bound(SurveyCell cell, double known) {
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

  /** Keeps samples of the cell, if they resolve V or the cell is too slight to matter. */
  private boolean sample(SurveyCell cell, boolean isSlight, double negligible) {
    double variation = cell.high - cell.low;
    boolean isFlat = variation <= DoubleRange.blur(cell.low) && Double.isFinite(variation);
    double spread = isFlat ? 0 : policy.spread(cell);
    if (!isSlight && Double.isInfinite(spread)) {
      return false;
    }
    ChebyshevSamples samples = new ChebyshevSamples(cell.from, cell.to, singularEndNear(cell));
    if (!isSlight && policy.rejectsAtOnce(cell, samples.x, spread)) {
      return false;
    }
    double kinetic = 1 / (cell.width() * cell.width());
    for (int i = 0; i < ChebyshevSamples.COUNT; i++) {
      samples.set(i, policy.sampleAt(samples.x[i], kinetic), langer(samples.x[i]));
    }
    Curve.Bounds seen = samples.rangeOfValues();
    boolean isRough = !samples.isResolved();
    boolean isDoubtful = isRough || !policy.showsAll(cell, spread, seen);
    if (isDoubtful && !isSlight) {
      return false;
    }
    cell.excused = isDoubtful ? variation * cell.width() : 0;
    cell.roughLength = isRough ? negligible / variation : Double.NaN;
    samples.fitDecay(farthest -> smoothReach(cell, farthest, seen));
    cell.samples = samples;
    lowestValue = Math.min(lowestValue, seen.low());
    Curve.Bounds effective = samples.rangeOfEffective();
    cell.high = effective.high();
    if (!isDoubtful) {
      cell.low = Math.max(cell.low, effective.low() - DIP_SHARE * (cell.high - effective.low()));
    }
    return true;
  }

  /** In half-widths from the cell's middle. About two of them were checked when it was sampled. */
  private double smoothReach(SurveyCell cell, double farthest, Curve.Bounds seen) {
    double reach = farthest;
    while (reach > 2 && !policy.isTameUpTo(reach, cell, seen)) {
      reach /= REACH_STEP;
    }
    return reach;
  }

  private @Nullable End singularEndNear(SurveyCell cell) {
    End nearest = null;
    double least = SINGULAR_WIDTHS * cell.width();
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
