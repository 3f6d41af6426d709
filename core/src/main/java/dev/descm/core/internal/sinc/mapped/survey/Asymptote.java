package dev.descm.core.internal.sinc.mapped.survey;

import static dev.descm.core.internal.numbers.DoubleRange.FARTHEST;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.Curve;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What V does towards one infinity.
 *
 * @param limit its limit, which may be infinite
 * @param reach how far from 0 wells are sought
 */
record Asymptote(double limit, double reach) {
  static final Asymptote NONE = new Asymptote(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** A limit is read from so many values, over the last half of the decades that are looked at. */
  private static final int PROBES = 12;

  private static final double PROBED_DECADES = 50;

  /** Steps that shrink so much over those decades fall at least as x^-0.11, and so converge. */
  private static final double SHRUNK_STEP = 1e-5;

  /** A step below this share of the value is rounding. */
  private static final double ROUNDING = 1e-14;

  /** Values that swing so many times lower than the first have no floor. */
  private static final double GROWING_SWING = 1e3;

  /** Where the strength of a tail is read, and a nearer place that shows whether it still grows. */
  private static final double STRENGTH_AT = 1e40;

  private static final double NEARER_STRENGTH_AT = 1e26;

  /** A strength that has not faded below this share between the two stays. */
  private static final double LASTING_SHARE = 0.999;

  /** A strength binds without end if it is below -1/4 by more than its own rounding. */
  private static final double BINDING_STRENGTH = -0.25 - 1e-12;

  /** Where V has no value so far out, its strength is read this many times nearer. */
  private static final double RETREAT = 1e-7;

  /** A tail that ripples passes for a steady one at so many points by a chance of under 1e-7. */
  private static final int RIPPLE_PROBES = 24;

  static Asymptote of(SurveyPolicy policy, int direction) {
    Asymptote tail = new Asymptote(limit(policy, direction), FARTHEST);
    String side = direction > 0 ? "inf" : "-inf";
    if (tail.limit == Double.NEGATIVE_INFINITY) {
      throw new InvalidInputException(
          Reason.UNBOUNDED_BELOW,
          "the potential does not confine: it is unbounded below towards x = "
              + side
              + ", so there is no ground state; end the domain",
          Extent.OTHER_ENDS);
    }
    if (Double.isNaN(tail.limit)) {
      throw new InvalidInputException(
          Reason.NO_LIMIT,
          "V has no limit towards x = "
              + side
              + ", so its spectrum has bands rather than levels; solve one period as a ring",
          new Suggestion(Suggestion.Kind.RING, "A:B"));
    }
    return tail;
  }

  private static double limit(SurveyPolicy policy, int direction) {
    // This refuses a V that has no real value out there.
    policy.curve().at(direction * FARTHEST, 0);
    double known = policy.limit(direction);
    return Double.isNaN(known) ? trend(policy, direction) : known;
  }

  /**
   * Beside x. Every large double is a whole number, at which a V of period 1 would seem constant.
   */
  static @Nullable BigDecimal preciselyBeside(Curve curve, double x) {
    return curve.precisely(Place.of(1000 * Math.log(Math.abs(x)) % 1), x);
  }

  /** The limit that samples over the last decades point to, or NaN. */
  private static double trend(SurveyPolicy policy, int direction) {
    double[] values = new double[PROBES];
    Arrays.setAll(
        values,
        i ->
            policy.farValue(
                direction
                    * FARTHEST
                    * Math.pow(10, -PROBED_DECADES * (PROBES - 1 - i) / (PROBES - 1))));
    double last = values[PROBES - 1];
    double firstStep = Math.abs(values[1] - values[0]);
    double lastStep = Math.abs(last - values[PROBES - 2]);
    if (Double.isInfinite(last)) {
      return last;
    }
    if (lastStep <= SHRUNK_STEP * firstStep || lastStep <= ROUNDING * Math.abs(last)) {
      return Math.abs(last) <= lastStep + 1 / (FARTHEST * FARTHEST) ? 0 : last;
    }
    if (IntStream.range(1, PROBES).allMatch(i -> values[i] > values[i - 1])) {
      return Double.POSITIVE_INFINITY;
    }
    boolean falls = IntStream.range(1, PROBES).allMatch(i -> values[i] < values[i - 1]);
    double lowest = Arrays.stream(values).min().orElseThrow();
    return falls || lowest < -GROWING_SWING * (Math.abs(values[0]) + Math.abs(values[1]))
        ? Double.NEGATIVE_INFINITY
        : Double.NaN;
  }

  /** Whether V lies further below its limit than {@code 1 / 4x^2}, and so binds without end. */
  boolean isLongRange(Curve curve, int direction) {
    double far = strength(curve, direction);
    return far < -0.25
        && far < LASTING_SHARE * strength(curve, direction, NEARER_STRENGTH_AT)
        && IntStream.range(0, RIPPLE_PROBES)
            .allMatch(
                i -> strength(curve, direction, STRENGTH_AT * (1 + i / 37.0)) < BINDING_STRENGTH);
  }

  /** The c for which V falls to its limit as {@code c / x^2} does. */
  double strength(Curve curve, int direction) {
    return strength(curve, direction, STRENGTH_AT);
  }

  private double strength(Curve curve, int direction, double farthest) {
    for (double x = farthest; Double.isFinite(limit) && x > 1; x *= RETREAT) {
      Curve.Value v = curve.at(direction * x, 0);
      if (limit == 0 && v.error() * x * x < ROUNDING) {
        return v.value() * x * x;
      }
      BigDecimal near = preciselyBeside(curve, direction * x);
      BigDecimal far = preciselyBeside(curve, direction * 2 * x);
      if (near != null && far != null) {
        return near.subtract(far).doubleValue() * x * x * 4 / 3;
      }
    }
    return 0;
  }
}
