package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.SampledCurve;
import java.util.Optional;

/**
 * Surveys a curve that has only values. A cell passes if further samples show nothing new in it.
 */
record SampledPolicy(SampledCurve curve) implements SurveyPolicy {
  /**
   * Samples find a bend to about half their digits, so two this close are one, seen from two sides.
   */
  private static final double SAME_BREAK = 1e-9;

  /** Samples pass for smooth over many times the distance to a singularity; this allows for it. */
  private static final double SMOOTHNESS_MARGIN = 8;

  /** On a flat V, values differ by the rounding of the function's own operations. */
  private static final double NOISE_ULPS = 64;

  /** A distance from a singular point away from 0 keeps six digits at this many of its ulps. */
  private static final double PROBE_ULPS = 0x1p22;

  /** The two probes are three decades apart, which is enough to tell a power. */
  private static final double PROBE_RATIO = 0x1p10;

  /** A function such as 1/(1-exp(-x)) loses its digits before it overflows; this regains three. */
  private static final double CLEAR_OF_OVERFLOW = 0x1p12;

  /** A V that overflows even so far from a singular point is a wall. */
  private static final double WIDEST_OVERFLOW = 1e-6;

  @Override
  public Optional<Place> newBreakIn(SurveyCell cell, boolean isSlight, Partition partition) {
    return isSlight
        ? Optional.empty()
        : curve
            .breakIn(cell.from, cell.to, cell.left == null, cell.right == null)
            .filter(place -> isNew(place, partition));
  }

  private static boolean isNew(Place place, Partition partition) {
    return partition.ends().stream()
        .allMatch(
            end -> Math.abs(end.place().distanceTo(place)) > SAME_BREAK * Math.abs(place.x()));
  }

  @Override
  public double spread(SurveyCell cell) {
    return curve.isSmooth(cell.from, cell.to) ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean rejectsAtOnce(SurveyCell cell, double[] points, double spread) {
    return false;
  }

  @Override
  public Curve.Value sampleAt(double x, double kinetic) {
    return curve.at(x, Math.ulp(x));
  }

  /** The cell's bounds come from other samples, which must not have seen twice the range. */
  @Override
  public boolean showsAll(SurveyCell cell, double spread, Curve.Bounds seen) {
    return spread == 0
        && cell.high - cell.low
            <= 2 * (seen.high() - seen.low()) + NOISE_ULPS * Math.ulp(seen.low());
  }

  @Override
  public boolean isTameUpTo(double halfWidths, SurveyCell cell, Curve.Bounds seen) {
    double half = cell.width() / 2;
    double reach = SMOOTHNESS_MARGIN * half * halfWidths;
    return curve.isSmooth(cell.from + half - reach, cell.from + half + reach);
  }

  /** A part's own samples may lie below all of the whole's. */
  @Override
  public double lowOfParts(SurveyCell cell) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Closer in, a function may have lost half its digits. */
  @Override
  public double leastPhase() {
    return 1e-7;
  }

  @Override
  public Optional<OutOfReach> undecidedIn(SurveyCell cell) {
    return Optional.empty();
  }

  @Override
  public Optional<RuntimeException> faultIn(SurveyCell indivisible, Extent extent) {
    if (Double.isFinite(indivisible.low) && Double.isInfinite(indivisible.high)) {
      return Optional.of(
          new InvalidInputException(
              Reason.POLE,
              "V jumps to infinity at x = "
                  + Notation.brief(indivisible.from)
                  + "; let the domain end there",
              Extent.OTHER_ENDS));
    }
    return indivisible.isBounded()
        ? Optional.empty()
        : Optional.of(End.pole(indivisible.from, extent));
  }

  @Override
  public double limit(int direction) {
    return Double.NaN;
  }

  @Override
  public double farValue(double x) {
    return curve.at(x, 0).value();
  }

  @Override
  public Probes probesBeside(Place singular, int inward) {
    if (singular.x() != 0) {
      double nearer = PROBE_ULPS * Math.ulp(singular.x());
      return new Probes(PROBE_RATIO * nearer, nearer, true);
    }
    double nearer = ProvenPolicy.EXACT_PROBES.nearer();
    if (!overflowsAt(inward * nearer)) {
      return ProvenPolicy.EXACT_PROBES;
    }
    while (nearer < WIDEST_OVERFLOW && overflowsAt(inward * nearer)) {
      nearer *= 2;
    }
    return new Probes(PROBE_RATIO * CLEAR_OF_OVERFLOW * nearer, CLEAR_OF_OVERFLOW * nearer, false);
  }

  private boolean overflowsAt(double x) {
    return Double.isInfinite(curve.at(x, 0).value());
  }

  /** The rounding of a double near 1/4. */
  @Override
  public double strengthError() {
    return 1e-16;
  }
}
