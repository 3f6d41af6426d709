package dev.descm.core.internal.problem.table;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.numbers.Notation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The points of a table, in rising order of x. Immutable. */
public final class Points {
  /** Fewer do not fix a cubic. */
  private static final int LEAST = 4;

  /** Far more than any scan has. */
  private static final int MOST = 1_000_000;

  /** A table that misses the period by this share of a step does so by its printed digits. */
  private static final double CLOSED_GAP = 0.01;

  /** One that lacks its last point misses it by one step, and one that lacks more by two. */
  private static final double OPEN_GAP = 1.5;

  /**
   * A relaxed scan comes back a little off. By more than this share of V's range, it is no period.
   */
  private static final double END_MISMATCH = 0.05;

  final double[] x;
  final double[] values;

  /** Half of each value's last printed digit, as far as the doubles still show it. */
  final double[] rounding;

  /**
   * A table that has been laid round a ring.
   *
   * @param mismatch by how much the two values that were given for one point differed
   */
  public record Ring(Points points, double mismatch) {
    /** If not, the table is no period. */
    public boolean closes() {
      return mismatch <= END_MISMATCH * points.range();
    }
  }

  private Points(double[] x, double[] values, double[] rounding) {
    this.x = x;
    this.values = values;
    this.rounding = rounding;
  }

  /** The points may come in any order, and a repeated one counts once. */
  public static Points of(double[] places, double[] heights) {
    if (places.length != heights.length || places.length > MOST) {
      throw new InvalidInputException(
          "a table needs as many values as places, and at most " + MOST);
    }
    for (int i = 0; i < places.length; i++) {
      if (!Double.isFinite(places[i]) || !Double.isFinite(heights[i])) {
        throw new InvalidInputException("point " + i + " of the table is not finite");
      }
    }
    double[] x = distinctRising(places);
    double[] values = new double[x.length];
    Arrays.fill(values, Double.NaN);
    for (int i = 0; i < places.length; i++) {
      int point = Arrays.binarySearch(x, places[i] + 0.0);
      if (!Double.isNaN(values[point]) && values[point] != heights[i]) {
        throw new InvalidInputException("the table has two values at x = " + places[i]);
      }
      values[point] = heights[i];
    }
    if (x.length < LEAST) {
      throw new InvalidInputException(
          "a table needs at least " + LEAST + " points, but this has " + x.length);
    }
    return new Points(x, values, roundingOf(values));
  }

  private static double[] distinctRising(double[] places) {
    double[] sorted = Arrays.stream(places).map(place -> place + 0.0).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  /** A table is printed to a fixed place or to a fixed number of digits; the coarser counts. */
  private static double[] roundingOf(double[] values) {
    int places = Integer.MIN_VALUE;
    int digits = 0;
    int[] decades = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      BigDecimal printed = BigDecimal.valueOf(values[i]).stripTrailingZeros();
      places = Math.max(places, printed.scale());
      digits = Math.max(digits, printed.precision());
      decades[i] = values[i] == 0 ? Integer.MIN_VALUE / 2 : Notation.decade(printed);
    }
    double[] rounding = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      rounding[i] = Math.pow(10, Math.max(-places, decades[i] + 1 - digits)) / 2;
    }
    return rounding;
  }

  int size() {
    return x.length;
  }

  /** The number of the first or the last point. */
  int last(int direction) {
    return direction > 0 ? x.length - 1 : 0;
  }

  /** The first or last x. */
  public double end(int direction) {
    return x[last(direction)];
  }

  public double span() {
    return end(1) - end(-1);
  }

  /** The x of the lowest point. */
  public double well() {
    return x[extreme(-1)];
  }

  /** The highest value less the lowest. */
  double range() {
    return values[extreme(1)] - values[extreme(-1)];
  }

  /** The number of the highest point, or for -1 of the lowest. */
  int extreme(int sign) {
    int found = 0;
    for (int point = 1; point < x.length; point++) {
      found = sign * (values[point] - values[found]) > 0 ? point : found;
    }
    return found;
  }

  /** The number of the point that starts the interval in which a place lies, or the nearest one. */
  int interval(double place) {
    int found = Arrays.binarySearch(x, place);
    return Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
  }

  double width(int interval) {
    return x[interval + 1] - x[interval];
  }

  double slope(int interval) {
    return (values[interval + 1] - values[interval]) / width(interval);
  }

  /** The sum of the rises and falls from one point to another, as far as the table has them. */
  double variation(int first, int last) {
    double sum = 0;
    for (int point = Math.max(0, first); point < Math.min(x.length - 1, last); point++) {
      sum += Math.abs(values[point + 1] - values[point]);
    }
    return sum;
  }

  /**
   * How far V may reasonably stray in an interval: its own rise, unless V turns in or beside it.
   */
  double room(int interval) {
    double variation = variation(interval - 1, interval + 2);
    double net =
        Math.abs(values[Math.min(x.length - 1, interval + 2)] - values[Math.max(0, interval - 1)]);
    return variation(interval, interval + 1) + Math.max(0, variation - net);
  }

  /** The nearest point in this direction that is at least so far off. It may lie past the table. */
  int beyond(int point, int direction, double distance) {
    int next = point + direction;
    if (next < 0 || next >= x.length || Math.abs(x[next] - x[point]) >= distance) {
      return next;
    }
    int found = Arrays.binarySearch(x, x[point] + direction * distance);
    return found >= 0 ? found : direction > 0 ? -found - 1 : -found - 2;
  }

  /** The numbers of the points strictly inside an interval. */
  IntStream within(double from, double to) {
    return IntStream.range(interval(from), interval(to) + 2)
        .filter(point -> x[point] > from && x[point] < to);
  }

  /**
   * The table repeated on both sides, if it is one period with or without its last point. Its ends
   * then lie too far off to shape the interpolation. A point that is given at both ends gets their
   * mean.
   */
  public Optional<Ring> repeated(double period) {
    double gap = period - span();
    double widest = IntStream.range(0, x.length - 1).mapToDouble(this::width).max().orElseThrow();
    boolean isClosed = Math.abs(gap) < CLOSED_GAP * width(0);
    if (!isClosed && (gap < 0 || gap > OPEN_GAP * widest)) {
      return Optional.empty();
    }
    double mismatch = isClosed ? values[x.length - 1] - values[0] : 0;
    int count = isClosed ? x.length - 1 : x.length;
    double[] onePeriod = Arrays.copyOf(values, count);
    onePeriod[0] += mismatch / 2;
    int margin = count + 2 * Interpolation.CHECKING_POINTS;
    int[] numbers = IntStream.range(-margin, count + margin).toArray();
    Points copies =
        new Points(
            Arrays.stream(numbers)
                .mapToDouble(i -> x[Math.floorMod(i, count)] + period * Math.floorDiv(i, count))
                .toArray(),
            Arrays.stream(numbers).mapToDouble(i -> onePeriod[Math.floorMod(i, count)]).toArray(),
            Arrays.stream(numbers).mapToDouble(i -> rounding[Math.floorMod(i, count)]).toArray());
    return Optional.of(new Ring(copies, Math.abs(mismatch)));
  }
}
