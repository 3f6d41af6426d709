package dev.descm.core.internal.survey;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.potential.Curve;
import dev.descm.core.internal.potential.Extent;
import dev.descm.core.internal.potential.Place;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What V does towards one infinity.
 *
 * @param limit its limit, which may be infinite
 * @param reach how far from 0 wells are sought
 */
record Tail(double limit, double reach) {
  static final Tail NONE = new Tail(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final double FARTHEST = 1e100;

  /** Where V is this large as its formula overflows, it is taken to stay so. */
  private static final double WALL = 1e100;

  private static final int PROBES = 12;

  static Tail of(Curve curve, int direction, double start) {
    Tail tail = find(curve, direction, Math.max(1e-100, 2 * direction * start));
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

  private static Tail find(Curve curve, int direction, double nearest) {
    if (!Double.isNaN(curve.at(direction * FARTHEST, 0))) {
      double atInfinity =
          curve.isExact() ? curve.at(direction * Double.POSITIVE_INFINITY, 0) : Double.NaN;
      return new Tail(
          Double.isNaN(atInfinity) ? trend(curve, direction, FARTHEST, 50) : atInfinity + 0.0,
          FARTHEST);
    }
    double edge = overflowEdge(curve, direction, nearest);
    double last = curve.at(direction * edge, 0);
    boolean swamped = curve.error() > Math.max(WALL, Math.abs(last));
    Tail tail =
        Math.abs(last) > WALL
            ? new Tail(last * Double.POSITIVE_INFINITY, edge)
            : beyondOverflow(curve, direction, edge);
    // A fall that is only rounding must not be reported as V's.
    if (swamped && !(tail.limit > Double.NEGATIVE_INFINITY)) {
      throw Cancellation.refusal(direction * edge);
    }
    return tail;
  }

  private static Tail beyondOverflow(Curve curve, int direction, double edge) {
    double far = FARTHEST;
    while (far > 100 * edge && curve.precisely(Place.of(0), direction * far) == null) {
      far /= 100;
    }
    return new Tail(trend(curve, direction, far, 7), FARTHEST);
  }

  private static double overflowEdge(Curve curve, int direction, double nearest) {
    double inside = nearest;
    for (double outside = FARTHEST; outside > (1 + 1e-14) * inside; ) {
      double middle = Math.sqrt(inside * outside);
      if (Double.isNaN(curve.at(direction * middle, 0))) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    return inside;
  }

  /** The limit that samples over these last decades point to, or NaN. */
  private static double trend(Curve curve, int direction, double far, double decades) {
    double[] values = new double[PROBES];
    for (int i = 0; i < PROBES; i++) {
      double x = direction * far * Math.pow(10, -decades * (PROBES - 1 - i) / (PROBES - 1));
      values[i] = curve.at(x, 0);
      if (!(curve.error() <= 1e-14 * Math.abs(values[i])) && curve.isExact()) {
        BigDecimal precise = curve.precisely(Place.of(0), x);
        values[i] = precise == null ? values[i] : precise.doubleValue();
      }
    }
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
    return far < -0.25 - 1e-12 && far < 0.999 * strength(curve, direction, 1e26);
  }

  /** The c for which V falls to its limit as {@code c / x^2} does, at the farthest x up to this. */
  double strength(Curve curve, int direction, double farthest) {
    for (double x = farthest; Double.isFinite(limit) && x > 1; x *= 1e-7) {
      double rounded = curve.at(direction * x, 0);
      if (limit == 0 && curve.error() * x * x < 1e-14) {
        return rounded * x * x;
      }
      BigDecimal near = curve.precisely(Place.of(0), direction * x);
      BigDecimal far = curve.precisely(Place.of(0), direction * 2 * x);
      if (near != null && far != null) {
        return near.subtract(far).doubleValue() * x * x * 4 / 3;
      }
    }
    return 0;
  }
}
