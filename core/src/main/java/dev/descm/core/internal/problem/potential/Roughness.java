package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.numbers.DoubleRange;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Tells from finite differences whether a function is smooth, and where it jumps or bends. */
record Roughness(DoubleUnaryOperator function) {

  /**
   * Differences of this order fall 256-fold with each halving of the step, unless V has a break.
   */
  private static final int ORDER = 8;

  /** With so many points, what twelve samples resolve has differences at the level of rounding. */
  private static final int FINE_POINTS = 256;

  /** Each zoom keeps the nine points of one difference, and so narrows by a factor of 3.6. */
  private static final int ZOOM_POINTS = 32;

  /** A smooth function's differences are below this share of its range. */
  private static final double SMOOTH = 1e-11;

  /** Enough to zoom in from 1e100 to 1e-100. */
  private static final int MOST_ZOOMS = 400;

  /** Differences that are all of one size are noise, up to this share of the range. */
  private static final double NOISY = 1e-5;

  /** Each order can double the error of a value, which is taken to be 4 ulps. */
  private static final int NOISE_GAIN = 4 << ORDER;

  /** Noise does not reach this many times its own upper quartile. */
  private static final double STANDS_OUT = 6;

  /**
   * Smooth differences fall by 25,000 in a zoom, and those of a bend in V'' by 45. Both of these
   * lie between.
   */
  private static final double SMOOTH_FALL = 1e4;

  private static final double SMOOTH_SHARE = 3e-3;

  /** In a narrower interval, the rounding of x itself can hide a break. */
  private static final double RESOLVED_ULPS = 1e5;

  /** Roughness within this share of the interval's edge belongs to what lies beyond it. */
  private static final double EDGE_SHARE = 1e-6;

  /** A break must have outlasted a zoom or two, which narrow it to this share. */
  private static final double LOCATED_SHARE = 1e-2;

  /** So does roughness within so many of its own widths. */
  private static final double EDGE_WIDTHS = 4;

  /** The largest difference, less what rounding explains; where it is; and the values' range. */
  private record Worst(double size, double from, double to, double range, boolean standsOut) {
    boolean isSmooth() {
      return size <= (standsOut ? SMOOTH : NOISY) * range && Double.isFinite(range);
    }
  }

  boolean isSmooth(double from, double to) {
    return worst(from, to, FINE_POINTS).isSmooth();
  }

  private Worst worst(double from, double to, int count) {
    double step = (to - from) / count;
    double[] differences = new double[count];
    Arrays.setAll(differences, i -> function.applyAsDouble(from + (i + 0.5) * step));
    double low = Arrays.stream(differences).min().orElseThrow();
    double high = Arrays.stream(differences).max().orElseThrow();
    double noise =
        Math.ulp(Math.max(-low, high)) + (high - low) / (to - from) * Math.ulp(Math.max(-from, to));
    for (int order = 1; order <= ORDER; order++) {
      for (int i = 0; i + order < count; i++) {
        differences[i] = differences[i + 1] - differences[i];
      }
    }
    int at = 0;
    for (int i = 1; i + ORDER < count; i++) {
      at =
          Math.abs(differences[i]) > Math.abs(differences[at]) || Double.isNaN(differences[i])
              ? i
              : at;
    }
    double[] sizes = Arrays.stream(differences, 0, count - ORDER).map(Math::abs).sorted().toArray();
    return new Worst(
        Math.abs(differences[at]) - NOISE_GAIN * noise,
        from + at * step,
        from + (at + ORDER + 1) * step,
        high - low,
        sizes[sizes.length - 1] > STANDS_OUT * sizes[3 * sizes.length / 4]);
  }

  /**
   * Zooms in on the roughest place. A narrow feature turns smooth on the way. A break stays rough
   * until it is lost in rounding.
   */
  OptionalDouble breakIn(double from, double to) {
    Worst worst = worst(from, to, FINE_POINTS);
    if (worst.isSmooth() || !Double.isFinite(worst.range())) {
      return OptionalDouble.empty();
    }
    for (int zoom = 0;
        zoom < MOST_ZOOMS && worst.to() - worst.from() > DoubleRange.NEAREST;
        zoom++) {
      Worst closer = worst(worst.from(), worst.to(), ZOOM_POINTS);
      if (!(closer.size() > 0) || closer.from() >= closer.to()) {

        if (worst.size() > SMOOTH_FALL * Math.ulp(function.applyAsDouble(worst.from())) * NOISE_GAIN
            && worst.to() - worst.from() > RESOLVED_ULPS * Math.ulp(worst.to())) {
          return OptionalDouble.empty();
        }
        break;
      }
      if (closer.size() < SMOOTH_SHARE * worst.size()) {
        return OptionalDouble.empty();
      }
      worst = closer;
    }
    double place = worst.from() <= 0 && worst.to() >= 0 ? 0 : steepest(worst.from(), worst.to());
    double margin = Math.max(EDGE_WIDTHS * (worst.to() - worst.from()), EDGE_SHARE * (to - from));
    return worst.to() - worst.from() < LOCATED_SHARE * (to - from)
            && place > from + margin
            && place < to - margin
        ? OptionalDouble.of(place)
        : OptionalDouble.empty();
  }

  /** A jump is found to the last bit. */
  private double steepest(double from, double to) {
    double low = from;
    double high = to;
    for (int halving = 0; halving < Long.SIZE; halving++) {
      double middle = low / 2 + high / 2;
      double value = function.applyAsDouble(middle);
      if (Math.abs(value - function.applyAsDouble(low))
          > Math.abs(value - function.applyAsDouble(high))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
