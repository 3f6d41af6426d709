package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Extent;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A function's values at points that crowd towards 0 and towards each end, so that no scale is
 * preferred. It also stands in where the function overflows to NaN, far out or beside an end.
 */
final class Scan {

  /** From 1e-18 to 1e18, which holds lengths in metres as well as in any smaller unit. */
  private static final int OCTAVES = 60;

  /** A well a few percent as wide as its distance gets a point. */
  private static final int PER_OCTAVE = 32;

  /** Evenly spaced points, for the middle of a finite domain. */
  private static final int ACROSS = 512;

  /** A function that passes this just before it turns NaN has overflowed. */
  private static final double WALL = 1e100;

  /** From one point to the next, any power of x from about 2/3 up grows by more. */
  private static final double STILL_GROWING = 1.01;

  /** Two values that agree so well differ only by rounding. */
  private static final double SETTLED = 1e-13;

  /** So close to 0 every continuous function looks settled. */
  private static final double BESIDE_ZERO = 1e-15;

  private final DoubleUnaryOperator function;
  private final double left;
  private final double right;

  /** Rising, from the first point with a value to the last. */
  private final double[] points;

  private final double[] values;
  private final double firstTried;
  private final double lastTried;

  Scan(DoubleUnaryOperator function, Extent extent) {
    this.function = function;
    this.left = Math.nextUp(extent.left().value());
    this.right = Math.nextDown(extent.right().value());
    DoubleStream across =
        IntStream.range(0, ACROSS).mapToDouble(i -> left + extent.length() * (i + 0.5) / ACROSS);
    DoubleStream crowded =
        DoubleStream.of(0, extent.left().value(), extent.right().value())
            .distinct()
            .flatMap(Scan::around);
    double[] all =
        DoubleStream.concat(across, crowded)
            .filter(x -> x >= left && x <= right)
            .sorted()
            .toArray();
    double[] found = Arrays.stream(all).map(function).toArray();
    int[] defined = IntStream.range(0, all.length).filter(i -> !Double.isNaN(found[i])).toArray();
    if (defined.length < 2) {
      throw Curve.undefinedAt(all.length == 0 ? left : all[all.length / 2]);
    }
    this.firstTried = all[0];
    this.lastTried = all[all.length - 1];
    this.points = Arrays.stream(defined).mapToDouble(i -> all[i]).toArray();
    this.values = Arrays.stream(defined).mapToDouble(i -> found[i]).toArray();
  }

  private static DoubleStream around(double anchor) {
    return IntStream.range(0, 2 * OCTAVES * PER_OCTAVE)
        .mapToDouble(
            i -> Math.scalb(1 + (double) (i % PER_OCTAVE) / PER_OCTAVE, i / PER_OCTAVE - OCTAVES))
        .filter(distance -> distance > 2 * PER_OCTAVE * Math.ulp(anchor))
        .flatMap(distance -> DoubleStream.of(anchor - distance, anchor + distance));
  }

  /** The function is never called at an end, or beyond one. */
  double valueAt(double x) {
    double inside = Math.max(left, Math.min(right, x));
    double value = function.applyAsDouble(inside);
    if (!Double.isNaN(value)) {
      return value;
    }
    int last = points.length - 1;
    if (inside < points[0] || inside > points[last]) {
      return inside < points[0] ? continued(0, 1, inside) : continued(last, last - 1, inside);
    }
    // A lone 0/0 is no hole in the domain.
    value =
        function.applyAsDouble(inside + Math.max(DoubleRange.NEAREST, DoubleRange.blur(inside)));
    if (Double.isNaN(value)) {
      throw Curve.undefinedAt(inside);
    }
    return value;
  }

  /** Past its last value a function goes on as a wall, or at the level that it has settled on. */
  private double continued(int outer, int inner, double x) {
    double value = values[outer];
    boolean scannedToTheEnd = points[outer] == (outer == 0 ? firstTried : lastTried);
    if (Math.abs(value) > WALL
        || (scannedToTheEnd && Math.abs(value) > STILL_GROWING * Math.abs(values[inner]))) {
      return value * Double.POSITIVE_INFINITY;
    }
    boolean settled =
        Math.abs(value - values[inner]) <= SETTLED * Math.abs(value) + 1 / WALL
            && Math.abs(points[outer]) > BESIDE_ZERO;
    if (!scannedToTheEnd && !settled) {
      throw Curve.undefinedAt(x);
    }
    return value;
  }

  /** The least and the greatest value seen strictly inside an interval. */
  DoubleSummaryStatistics within(double from, double to) {
    int first = indexAbove(from);
    return Arrays.stream(values, first, Math.max(first, indexAbove(Math.nextDown(to))))
        .summaryStatistics();
  }

  private int indexAbove(double x) {
    int found = Arrays.binarySearch(points, x);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
