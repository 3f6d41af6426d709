package dev.descm.core.internal.sinc.mapped.survey;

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

  private static final double FARTHEST = 1e100;

  private static final int PROBES = 12;
  private static final double PROBED_DECADES = 50;

  /** A tail that ripples passes for a steady one at so many points by a chance of under 1e-7. */
  private static final int RIPPLE_PROBES = 24;

  static Asymptote of(Curve curve, int direction) {
    Asymptote tail = new Asymptote(limit(curve, direction), FARTHEST);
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

  private static double limit(Curve curve, int direction) {
    // This refuses a V that has no real value out there.
    curve.at(direction * FARTHEST, 0);
    double atInfinity =
        curve.isExact() ? curve.at(direction * Double.POSITIVE_INFINITY, 0) : Double.NaN;
    return Double.isNaN(atInfinity) ? trend(curve, direction) : atInfinity + 0.0;
  }

  private static double probe(Curve curve, double x) {
    double rounded = curve.at(x, 0);
    if (!curve.isExact() || curve.error() <= 1e-14 * Math.abs(rounded) + 1e-300) {
      return rounded;
    }
    BigDecimal precise = precisely(curve, x);
    if (precise != null) {
      return precise.doubleValue();
    }
    // A factor such as sin(exp(x)) has no value that can be computed, but it has bounds.
    Curve.Bounds bounds = curve.bounds(x, x);
    if (bounds.low() == Double.MAX_VALUE) {
      return Double.POSITIVE_INFINITY;
    }
    if (!(bounds.high() - bounds.low() <= 1e-14 * Math.abs(bounds.low()) + 1e-300)
        || bounds.low() == Double.NEGATIVE_INFINITY) {
      throw Undecided.near(x);
    }
    return bounds.low();
  }

  /**
   * Beside x. Every large double is a whole number, at which a V of period 1 would seem constant.
   */
  private static @Nullable BigDecimal precisely(Curve curve, double x) {
    return curve.precisely(Place.of(1000 * Math.log(Math.abs(x)) % 1), x);
  }

  /** The limit that samples over the last decades point to, or NaN. */
  private static double trend(Curve curve, int direction) {
    double[] values = new double[PROBES];
    Arrays.setAll(
        values,
        i ->
            probe(
                curve,
                direction
                    * FARTHEST
                    * Math.pow(10, -PROBED_DECADES * (PROBES - 1 - i) / (PROBES - 1))));
    double last = values[PROBES - 1];
    double firstStep = Math.abs(values[1] - values[0]);
    double lastStep = Math.abs(last - values[PROBES - 2]);
    if (Double.isInfinite(last)) {
      return last;
    }
    if (lastStep <= 1e-5 * firstStep || lastStep <= 1e-14 * Math.abs(last)) {
      return Math.abs(last) <= lastStep + 1e-200 ? 0 : last;
    }
    if (IntStream.range(1, PROBES).allMatch(i -> values[i] > values[i - 1])) {
      return Double.POSITIVE_INFINITY;
    }
    boolean falls = IntStream.range(1, PROBES).allMatch(i -> values[i] < values[i - 1]);
    double lowest = Arrays.stream(values).min().orElseThrow();
    return falls || lowest < -1e3 * (Math.abs(values[0]) + Math.abs(values[1]))
        ? Double.NEGATIVE_INFINITY
        : Double.NaN;
  }

  /** Whether V lies further below its limit than {@code 1 / 4x^2}, and so binds without end. */
  boolean isLongRange(Curve curve, int direction) {
    double far = strength(curve, direction, 1e40);
    return far < -0.25
        && far < 0.999 * strength(curve, direction, 1e26)
        && IntStream.range(0, RIPPLE_PROBES)
            .allMatch(i -> strength(curve, direction, 1e40 * (1 + i / 37.0)) < -0.25 - 1e-12);
  }

  /** The c for which V falls to its limit as {@code c / x^2} does, at the farthest x up to this. */
  double strength(Curve curve, int direction, double farthest) {
    for (double x = farthest; Double.isFinite(limit) && x > 1; x *= 1e-7) {
      double rounded = curve.at(direction * x, 0);
      if (limit == 0 && curve.error() * x * x < 1e-14) {
        return rounded * x * x;
      }
      BigDecimal near = precisely(curve, direction * x);
      BigDecimal far = precisely(curve, direction * 2 * x);
      if (near != null && far != null) {
        return near.subtract(far).doubleValue() * x * x * 4 / 3;
      }
    }
    return 0;
  }
}
