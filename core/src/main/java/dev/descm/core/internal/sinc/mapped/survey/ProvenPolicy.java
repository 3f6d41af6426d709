package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Surveys a curve with proven bounds. A cell passes if V is analytic and tame on a disc around it.
 */
record ProvenPolicy(ProvenCurve curve) implements SurveyPolicy {
  /**
   * How far V may rise on a cell's disc, against its size on the cell. Twelve samples resolve it
   * then.
   */
  private static final double MOST_SPREAD = 1e4;

  /** A sample only has to shape a grid, for which three digits do. */
  private static final double SAMPLE_ERROR = 1e-3;

  /** A value far out is known if it has nearly all its digits, or is nothing but underflow. */
  private static final double FAR_ERROR = 1e-14;

  private static final double UNDERFLOW = 1e-300;

  /** Terms cancel where V has lost ten digits, and its bounds are three decades wider than it. */
  private static final double CANCELLED_ERROR = 1e-6;

  private static final double CANCELLED_BOUNDS = 1e3;

  /**
   * A pole is sought at these multiples of a cell that has shrunk to rounding, well clear of that.
   */
  private static final double NEAR_POLE = 0x1p26;

  private static final double FAR_FROM_POLE = 0x1p33;

  /** So close that only V's leading power is left, but not so close that a square underflows. */
  static final Probes EXACT_PROBES = new Probes(0x1p-130, 0x1p-260, false);

  /** Among many breaks it takes one from the middle, so that bounds can rule out half of them. */
  @Override
  public Optional<Place> newBreakIn(SurveyCell cell, boolean isSlight, Partition partition) {
    if (cell.unbroken) {
      return Optional.empty();
    }
    ProvenCurve.BreakSearch search =
        curve.breakIn(cell.from, cell.to, cell.left == null, cell.right == null);
    Optional<Place> first = search.found();
    cell.unbroken = first.isEmpty() && search.isComplete();
    double middle = cell.splitPoint();
    return first.isPresent() && first.get().x() < middle
        ? curve.breakIn(middle, cell.to, true, cell.right == null).found().or(() -> first)
        : first;
  }

  @Override
  public double spread(SurveyCell cell) {
    return cell.unbroken ? curve.spread(cell.from, cell.to) : Double.POSITIVE_INFINITY;
  }

  /**
   * Careful samples are slow where terms cancel. Their size is at most thrice the largest value.
   */
  @Override
  public boolean rejectsAtOnce(SurveyCell cell, double[] points, double spread) {
    double needed = spread / MOST_SPREAD - 4 / (cell.width() * cell.width());
    boolean rejects = needed > 0;
    for (int i = 0; rejects && i < points.length; i++) {
      Curve.Value v = curve.at(points[i], Math.ulp(points[i]));
      rejects = 3 * (Math.abs(v.value()) + v.error()) < needed;
    }
    return rejects;
  }

  @Override
  public Curve.Value sampleAt(double x, double kinetic) {
    Curve.Value v = curve.at(x, Math.ulp(x));
    if (Double.isInfinite(v.value())
        || v.error() <= SAMPLE_ERROR * (Math.abs(v.value()) + kinetic)) {
      return v;
    }
    BigDecimal precise = curve.precisely(Place.of(0), x);
    if (precise == null) {
      throw Undecided.near(x);
    }
    double value = precise.doubleValue();
    return new Curve.Value(value, Math.ulp(value));
  }

  @Override
  public boolean showsAll(SurveyCell cell, double spread, Curve.Bounds seen) {
    double half = cell.width() / 2;
    return spread
        <= MOST_SPREAD * (seen.high() - seen.low() + Math.abs(seen.low()) + 1 / (half * half));
  }

  @Override
  public boolean isTameUpTo(double halfWidths, SurveyCell cell, Curve.Bounds seen) {
    double half = cell.width() / 2;
    double reach = half / 2 * halfWidths;
    return showsAll(cell, curve.spread(cell.from + half - reach, cell.from + half + reach), seen);
  }

  /** Once a cell is sampled, its bound is no longer on V alone. */
  @Override
  public double lowOfParts(SurveyCell cell) {
    return cell.samples == null ? cell.low : Double.NEGATIVE_INFINITY;
  }

  /** A few roundings of a level. */
  @Override
  public double leastPhase() {
    return 1e-15;
  }

  @Override
  public Optional<OutOfReach> undecidedIn(SurveyCell cell) {
    return holdsThroughout(cell, v -> Double.isNaN(v.value()))
        ? Optional.of(Undecided.near(cell.from))
        : cancellationIn(cell);
  }

  @Override
  public Optional<RuntimeException> faultIn(SurveyCell indivisible, Extent extent) {
    return !indivisible.isBounded() && growsTowards(indivisible)
        ? Optional.of(End.pole(indivisible.from, extent))
        : cancellationIn(indivisible).map(refusal -> refusal);
  }

  /**
   * Bounds take each term alone. So where terms cancel, as in {@code cosh(x) - sinh(x)}, cells
   * would have to shrink as fast as the terms grow.
   */
  private Optional<OutOfReach> cancellationIn(SurveyCell cell) {
    Predicate<Curve.Value> cancels =
        v ->
            v.error() > CANCELLED_ERROR * Math.abs(v.value())
                && cell.high - cell.low > CANCELLED_BOUNDS * (Math.abs(v.value()) + v.error());
    return holdsThroughout(cell, cancels)
        ? Optional.of(Undecided.cancellingNear(cell.from))
        : Optional.empty();
  }

  private boolean holdsThroughout(SurveyCell cell, Predicate<Curve.Value> test) {
    return Double.isFinite(cell.width())
        && Arrays.stream(new ChebyshevSamples(cell.from, cell.to, null).x)
            .allMatch(x -> test.test(curve.at(x, 0)));
  }

  /** Whether V grows tenfold on the way in, as it does beside any pole. */
  private boolean growsTowards(SurveyCell cell) {
    BigDecimal near = curve.precisely(Place.of(cell.from), NEAR_POLE * cell.width());
    BigDecimal far = curve.precisely(Place.of(cell.from), FAR_FROM_POLE * cell.width());
    return near != null && far != null && near.abs().compareTo(far.abs().scaleByPowerOfTen(1)) > 0;
  }

  @Override
  public double limit(int direction) {
    return curve.at(direction * Double.POSITIVE_INFINITY, 0).value() + 0.0;
  }

  @Override
  public double farValue(double x) {
    Curve.Value v = curve.at(x, 0);
    if (isKnown(v.value(), v.error())) {
      return v.value();
    }
    BigDecimal precise = Asymptote.preciselyBeside(curve, x);
    if (precise != null) {
      return precise.doubleValue();
    }
    // A factor such as sin(exp(x)) has no value that can be computed, but it has bounds.
    Curve.Bounds bounds = curve.bounds(x, x);
    if (bounds.low() == Double.MAX_VALUE) {
      return Double.POSITIVE_INFINITY;
    }
    if (!isKnown(bounds.low(), bounds.high() - bounds.low())
        || bounds.low() == Double.NEGATIVE_INFINITY) {
      throw Undecided.near(x);
    }
    return bounds.low();
  }

  private static boolean isKnown(double value, double error) {
    return error <= FAR_ERROR * Math.abs(value) + UNDERFLOW;
  }

  @Override
  public Probes probesBeside(Place singular, int inward) {
    return EXACT_PROBES;
  }

  /** A formula gives at least 40 digits. */
  @Override
  public double strengthError() {
    return 1e-36;
  }
}
