package dev.descm.core.internal.problem.table;

import dev.descm.nativeconfig.Interruption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table between its points: a {@link LocalFit} in each interval, and a jump where the values
 * step. It also knows how uncertain it is. Immutable.
 */
public final class Interpolation {
  /** The most points of a fit, of which two only judge it. More would magnify their rounding. */
  private static final int FITTED_POINTS = 10;

  /** A check leaves a point out, so it needs more to be as good. */
  static final int CHECKING_POINTS = 12;

  /** A step is so many times steeper than its sides would explain. No smooth wall is. */
  private static final double JUMP_STEEPNESS = 20;

  /**
   * A lower step, against the table's range, may be noise; one of a few last digits may be
   * rounding.
   */
  private static final double LEAST_JUMP = 0.01;

  private static final double SURE_JUMP = 0.1;
  private static final double JUMP_ROUNDINGS = 6;

  // The next five were fitted on random tables, for errors that hold and are no wider than needed.

  /** A variant goes this many times as far as more points would take it. */
  private static final double OVERSHOOT = 4;

  /** The noise has these shares of a fit's doubt, of its points' misses, and of their rounding. */
  private static final double DOUBT_SHARE = 0.5;

  private static final double MISS_SHARE = 0.3;
  private static final double ROUNDING_SHARE = 0.8;

  /**
   * A miss that is a tenth of V's variation nearby shows a feature that the table cannot resolve.
   */
  private static final double UNRESOLVED_MISS_SHARE = 1.5;

  /**
   * Rounded values miss by at least this share of their rounding, on average; exact ones do not.
   */
  private static final double SHOWN_SHARE = 0.1;

  /** The lower quartile of the zigzags is about 0.4 standard deviations, and two of those count. */
  private static final double SCATTER_PER_QUARTILE = 5;

  private final Points points;

  /** The intervals in which V jumps, in rising order. */
  private final int[] jumps;

  private final double[] noise;
  private final double shownRounding;

  /** What the values are uncertain by beyond their digits, as those of a calculation often are. */
  private final double scatter;

  /** Kept only for the intervals that are visited, of which a long table has few. */
  private final AtomicReferenceArray<@Nullable LocalFit> fits;

  public Interpolation(Points points) {
    this.points = points;
    int intervals = points.size() - 1;
    double range = points.range();
    this.jumps = IntStream.range(1, intervals - 1).filter(i -> isJump(i, range)).toArray();
    this.fits = new AtomicReferenceArray<>(intervals);
    double[] signed = IntStream.rangeClosed(0, intervals).mapToDouble(this::miss).toArray();
    double[] misses = Arrays.stream(signed).map(Math::abs).toArray();
    this.scatter = scatterOf(signed);
    double shown =
        IntStream.rangeClosed(0, intervals)
            .filter(point -> misses[point] >= 0)
            .mapToDouble(
                point ->
                    points.rounding[point] > 0
                        ? Math.min(1, misses[point] / points.rounding[point])
                        : 1)
            .average()
            .orElse(0);
    this.shownRounding = Math.min(1, shown / SHOWN_SHARE);
    this.noise = IntStream.range(0, intervals).mapToDouble(i -> noiseIn(i, misses)).toArray();
  }

  private boolean isJump(int interval, double range) {
    double least = Double.POSITIVE_INFINITY;
    double explained = 0;
    double sign = Math.signum(points.slope(interval) - points.slope(interval - 1));
    for (int direction = -1; direction <= 1; direction += 2) {
      double side = points.slope(interval + direction);
      int next = interval + 2 * direction;
      double bend = next >= 0 && next < points.size() - 1 ? side - points.slope(next) : side;
      least = Math.min(least, sign * (points.slope(interval) - side));
      explained = Math.max(explained, Math.min(Math.abs(side), Math.abs(bend)));
    }
    double height = least * points.width(interval);
    return least > JUMP_STEEPNESS * explained
        && height
            > Math.max(
                LEAST_JUMP * range,
                Math.min(SURE_JUMP * range, JUMP_ROUNDINGS * points.rounding[interval]));
  }

  /** The last point in this direction before a jump or the table's end. */
  int endOfStretch(int point, int direction) {
    int found = Arrays.binarySearch(jumps, point);
    int next = found >= 0 ? found : -found - 1;
    return direction > 0
        ? (next < jumps.length ? jumps[next] : points.last(1))
        : (next > 0 ? jumps[next - 1] + 1 : 0);
  }

  private LocalFit fitBetween(int left, int right, int most) {
    return new LocalFit(points, left, right, endOfStretch(left, -1), endOfStretch(left, 1), most);
  }

  private LocalFit fitIn(int interval) {
    return fitBetween(interval, interval + 1, FITTED_POINTS);
  }

  /**
   * How far a point is from where the others put it; NaN at the end of a stretch. This shows noise,
   * and also a table so coarse that all curves through it agree and are wrong.
   */
  private double miss(int point) {
    Interruption.check();
    if (point == endOfStretch(point, -1) || point == endOfStretch(point, 1)) {
      return Double.NaN;
    }
    double foretold = fitBetween(point - 1, point + 1, CHECKING_POINTS).valueAt(points.x[point], 2);
    double most = points.variation(point - 1, point + 1);
    return Math.max(-most, Math.min(most, foretold - points.values[point]));
  }

  /**
   * A few points can lie on a smooth curve by chance, so this is judged on the whole table. Scatter
   * is everywhere, and its misses alternate; those of too few points do neither.
   */
  private double scatterOf(double[] misses) {
    double[] zigzags =
        IntStream.range(1, misses.length - 1)
            .mapToDouble(
                i ->
                    Math.abs(misses[i - 1] - 2 * misses[i] + misses[i + 1]) / 4
                        - points.rounding[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return zigzags.length == 0
        ? 0
        : SCATTER_PER_QUARTILE * Math.max(0, zigzags[zigzags.length / 4]);
  }

  private double noiseIn(int interval, double[] misses) {
    double miss =
        Arrays.stream(misses, Math.max(0, interval - 1), Math.min(misses.length, interval + 3))
            .filter(value -> value >= 0)
            .average()
            .orElse(0);
    double variation = points.variation(interval - 1, interval + 2);
    double unresolved = miss == 0 ? 0 : Math.min(1, 10 * miss / variation);
    double ofMisses = miss * (MISS_SHARE + (UNRESOLVED_MISS_SHARE - MISS_SHARE) * unresolved);
    double ofRounding = ROUNDING_SHARE * Math.max(rounding(interval), rounding(interval + 1));
    double ofFit = jumpsIn(interval) ? 0 : DOUBT_SHARE * fitIn(interval).doubt();
    return Math.max(
        ofRounding, Math.min(points.room(interval), Math.max(ofMisses, ofRounding) + ofFit));
  }

  public Points points() {
    return points;
  }

  /** What printing and scatter may have done to a point's value. */
  double rounding(int point) {
    return shownRounding * points.rounding[point] + scatter;
  }

  /** The size of what is unknown near a place, and varies from one interval to the next. */
  double noiseAt(double x) {
    return noise[points.interval(x)];
  }

  /** The middle of the least certain interval among those that reach below an energy. */
  public double noisiestBelow(double energy) {
    return IntStream.range(0, noise.length)
        .filter(i -> Math.min(points.values[i], points.values[i + 1]) <= energy)
        .boxed()
        .max(Comparator.comparingDouble(i -> noise[i]))
        .map(i -> points.x[i] + points.width(i) / 2)
        .orElse(points.well());
  }

  private boolean jumpsIn(int interval) {
    return Arrays.binarySearch(jumps, interval) >= 0;
  }

  /** Where V jumps. That is midway between two points, or at one of them if the variant leans. */
  public double[] jumps(Variant variant) {
    return Arrays.stream(jumps).mapToDouble(interval -> jumpIn(interval, variant)).toArray();
  }

  private double jumpIn(int interval, Variant variant) {
    int rise = points.slope(interval) > 0 ? 1 : -1;
    return points.x[interval] + points.width(interval) * (1 - rise * variant.lean(rise)) / 2;
  }

  /** At a place within the table. */
  double valueAt(double x, Variant variant) {
    int interval = points.interval(x);
    if (jumpsIn(interval)) {
      interval += x < jumpIn(interval, variant) ? -1 : 1;
    }
    LocalFit fit = fits.get(interval);
    if (fit == null) {
      fit = fitIn(interval);
      fits.set(interval, fit);
    }
    double best = fit.valueAt(x, 0);
    if (variant.morePoints() == 0 || fit.doubt() == 0) {
      return best;
    }
    // More points may ring, which is no reasonable reading.
    double overshoot = Math.min(OVERSHOOT, points.room(interval) / fit.doubt());
    return best + overshoot * (fit.valueAt(x, variant.morePoints()) - best);
  }
}
