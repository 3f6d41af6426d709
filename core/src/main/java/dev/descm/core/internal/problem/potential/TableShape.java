package dev.descm.core.internal.problem.potential;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.domain.Extent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.NevilleInterpolator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.jspecify.annotations.Nullable;

/** A natural cubic spline through given points, with an estimate of its error in each interval. */
public final class TableShape implements Shape {

  /** Fewer do not fix a cubic. */
  private static final int LEAST_POINTS = 4;

  /** Far more than any scan has. */
  private static final int MOST_POINTS = 1_000_000;

  /** The spline is checked against a polynomial through so many neighbours. */
  private static final int NEIGHBOURS = 6;

  /** A spline's end is felt 3.7 times less at each further point. */
  private static final int MARGIN = 28;

  /** Rounded values set the two apart by at least this share of their last digit, on average. */
  private static final double SHOWN_SHARE = 0.05;

  /** A miss of this share of the neighbours' spread counts in full. */
  private static final double SURPRISING_SHARE = 0.25;

  /** A table that misses the period by this share of a step does so by its printed digits. */
  private static final double CLOSED_GAP = 0.01;

  /** One that lacks its last point misses it by one step, and one that lacks more by two. */
  private static final double OPEN_GAP = 1.5;

  /**
   * A relaxed scan comes back a little off. By more than this share of V's range, it is no period.
   */
  private static final double END_MISMATCH = 0.05;

  private final double[] x;
  private final double[] values;
  private final PolynomialSplineFunction spline;
  private final double[] errors;

  /** The points may come in any order, and a repeated one counts once. */
  public TableShape(double[] places, double[] heights) {
    if (places.length != heights.length || places.length > MOST_POINTS) {
      throw new InvalidInputException(
          "a table needs as many values as places, and at most " + MOST_POINTS);
    }
    for (int i = 0; i < places.length; i++) {
      if (!Double.isFinite(places[i]) || !Double.isFinite(heights[i])) {
        throw new InvalidInputException("point " + i + " of the table is not finite");
      }
    }
    this.x = distinctRising(places);
    this.values = new double[x.length];
    Arrays.fill(values, Double.NaN);
    for (int i = 0; i < places.length; i++) {
      int point = Arrays.binarySearch(x, places[i] + 0.0);
      if (!Double.isNaN(values[point]) && values[point] != heights[i]) {
        throw new InvalidInputException("the table has two values at x = " + places[i]);
      }
      values[point] = heights[i];
    }
    if (x.length < LEAST_POINTS) {
      throw new InvalidInputException(
          "a table needs at least " + LEAST_POINTS + " points, but this has " + x.length);
    }
    this.spline = new SplineInterpolator().interpolate(x, values);
    this.errors = errors();
  }

  private static double[] distinctRising(double[] places) {
    double[] sorted = Arrays.stream(places).map(place -> place + 0.0).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  private double[] errors() {
    double[] apart = IntStream.range(0, x.length - 1).mapToDouble(this::disagreement).toArray();
    List<BigDecimal> printed =
        Arrays.stream(values)
            .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros())
            .toList();
    double lastPlace =
        Math.pow(10, -printed.stream().mapToInt(BigDecimal::scale).max().orElseThrow());
    int digits = printed.stream().mapToInt(BigDecimal::precision).max().orElseThrow();
    double[] estimates = new double[apart.length];
    for (int i = 0; i < apart.length; i++) {
      double nearby =
          (apart[Math.max(0, i - 1)] + apart[i] + apart[Math.min(apart.length - 1, i + 1)]) / 3;
      double rounding =
          Math.max(lastPlace, Math.pow(10, Notation.decade(printed.get(i)) + 1 - digits)) / 2;
      estimates[i] =
          2 * Math.max(apart[i], nearby)
              + Math.min(rounding, nearby / SHOWN_SHARE)
              + Math.max(surprise(i), surprise(i + 1));
    }
    return estimates;
  }

  /**
   * Where points are too few, all smooth curves through them agree and are wrong. That shows in how
   * badly a point's neighbours foretell it, against their spread.
   */
  private double surprise(int point) {
    if (point < 2 || point + 2 >= x.length) {
      return 0;
    }
    int[] others = {point - 2, point - 1, point + 1, point + 2};
    double[] known = Arrays.stream(others).mapToDouble(i -> values[i]).toArray();
    double miss =
        Math.abs(
            values[point]
                - new NevilleInterpolator()
                    .interpolate(Arrays.stream(others).mapToDouble(i -> x[i]).toArray(), known)
                    .value(x[point]));
    double spread =
        Arrays.stream(known).max().orElseThrow() - Arrays.stream(known).min().orElseThrow();
    return miss == 0 ? 0 : miss * Math.min(1, miss / (SURPRISING_SHARE * spread));
  }

  /**
   * The table repeated on both sides, if it is one period with or without its last point. Its ends
   * then lie too far off to shape the spline. A point that is given at both ends gets their mean.
   */
  public Optional<TableShape> repeated(double period) {
    double gap = period - (end(1) - end(-1));
    double widest =
        IntStream.range(1, x.length).mapToDouble(i -> x[i] - x[i - 1]).max().orElseThrow();
    boolean isClosed = closes(period);
    if (!isClosed && (gap < 0 || gap > OPEN_GAP * widest)) {
      return Optional.empty();
    }
    double range =
        Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
    double mismatch = mismatch(period);
    if (Math.abs(mismatch) > END_MISMATCH * range) {
      throw new InvalidInputException(
          Reason.INVALID_ARGUMENT,
          "V differs at the table's two ends, so they are not one point of a ring; give the whole period",
          Extent.OTHER_ENDS);
    }
    int count = isClosed ? x.length - 1 : x.length;
    double[] onePeriod = Arrays.copyOf(values, count);
    onePeriod[0] += mismatch / 2;
    int[] numbers = IntStream.range(-count - MARGIN, 2 * count + MARGIN).toArray();
    return Optional.of(
        new TableShape(
            Arrays.stream(numbers)
                .mapToDouble(i -> x[Math.floorMod(i, count)] + period * Math.floorDiv(i, count))
                .toArray(),
            Arrays.stream(numbers).mapToDouble(i -> onePeriod[Math.floorMod(i, count)]).toArray()));
  }

  private boolean closes(double period) {
    return Math.abs(period - (end(1) - end(-1))) < CLOSED_GAP * (x[1] - x[0]);
  }

  /**
   * How much higher V is at the last point than at the first, if they are one point of this ring;
   * else 0.
   */
  public double mismatch(double period) {
    return closes(period) ? values[x.length - 1] - values[0] : 0;
  }

  private double disagreement(int interval) {
    int first = Math.max(0, Math.min(x.length - NEIGHBOURS, interval + 1 - NEIGHBOURS / 2));
    int last = Math.min(x.length, first + NEIGHBOURS);
    UnivariateFunction local =
        new NevilleInterpolator()
            .interpolate(
                Arrays.copyOfRange(x, first, last), Arrays.copyOfRange(values, first, last));
    return DoubleStream.of(0.25, 0.5, 0.75)
        .map(share -> x[interval] + share * (x[interval + 1] - x[interval]))
        .map(at -> Math.abs(local.value(at) - valueAt(at)))
        .max()
        .orElseThrow();
  }

  /** The table's first or last x. */
  public double end(int direction) {
    return x[direction > 0 ? x.length - 1 : 0];
  }

  /** The numbers of the points strictly inside an interval. */
  IntStream pointsWithin(double from, double to) {
    return IntStream.range(interval(from), interval(to) + 2)
        .filter(point -> x[point] > from && x[point] < to);
  }

  double place(int point) {
    return x[point];
  }

  double height(int point) {
    return values[point];
  }

  /** In the interval that starts at a point, or else in the last. */
  double errorAfter(int point) {
    return errors[Math.min(point, errors.length - 1)];
  }

  private int interval(double place) {
    int found = Arrays.binarySearch(x, place);
    return Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
  }

  double errorAt(double place) {
    return errors[interval(place)];
  }

  @Override
  public double valueAt(double place) {
    return spline.isValidPoint(place) ? spline.value(place) : Double.NaN;
  }

  @Override
  public Curve curve(BigFraction unit, BigFraction barrier, Extent extent) {
    return new TableCurve(this, Rationals.toDoubleDouble(unit).hi(), barrier.doubleValue());
  }

  @Override
  public @Nullable Tape tape() {
    return null;
  }

  @Override
  public String toString() {
    return "V(x) through " + x.length + " points";
  }
}
