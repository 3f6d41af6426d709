package dev.descm.core.internal.problem.table;

import dev.descm.core.internal.numbers.DoubleRange;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * One formula for V past a table's end, through its last few points.
 *
 * <p>With d the distance outwards, the formula is {@code y = A + B exp(c t(d)) / x^n}. Here y is
 * the height of V above the table's lowest value, or its square root; where V falls outwards, it is
 * the depth below the highest. With the root and {@code t = d}, this is Morse's curve, which has an
 * exponential wall and an exponential tail. With {@code t = log(1 + d/L)} it is a power law, such
 * as Lennard-Jones's. Only a power that the user gives makes n other than 0.
 */
final class EndFit {
  /** The largest exponent that is tried over the points of the fit. */
  private static final double MOST_EXPONENT = 600;

  /** A lean takes the misfit this many times. Fitted on random tables. */
  private static final double OVERSHOOT = 3;

  /** The misfit is followed for so many of the formula's own lengths, after which V has settled. */
  private static final double REACH = 2.5;

  /** The most that a lean multiplies the rise by is e to this power. */
  private static final double MOST_LEAN = 3;

  /** A pole is rounded off within this share of the table's first x, where no level feels it. */
  private static final double CORE = 1e-3;

  /** The variable t of the formula. */
  enum Law {
    EXPONENTIAL,
    POWER,
    /** A power of x on the way to x = 0, as at a nucleus. */
    POLE,
    /**
     * Corrections to a given power, which fade as the next dispersion term does, or more slowly.
     */
    DISPERSION,
    SLOW_DISPERSION;

    double of(double d, double length) {
      return switch (this) {
        case EXPONENTIAL -> d / length;
        case POWER -> Math.log1p(d / length);
        case POLE -> Math.log(Math.hypot(1, CORE) / Math.hypot(1 - d / length, CORE));
        case DISPERSION -> -Math.expm1(-2 * Math.log1p(d / length)) / 2;
        case SLOW_DISPERSION -> d / (length + d);
      };
    }
  }

  /**
   * The last points of a table, from its end inwards.
   *
   * @param distances outwards from the end, so that the first is 0 and the others are negative
   * @param base the value from which y is measured
   * @param length how far the end is from the origin of a power law
   * @param rounding that of the values
   */
  record Anchors(double[] distances, double[] values, double base, double length, double rounding) {
    Anchors withLength(double other) {
      return new Anchors(distances, values, base, other, rounding);
    }

    /** 1 if V rises outwards, and -1 if it falls. */
    double trend() {
      return Math.signum(values[0] - values[1]);
    }
  }

  private final Anchors anchors;
  private final Law law;
  private final boolean isRoot;
  private final LongRange known;
  private final double rate;
  private final double amplitude;

  /** How many anchors the formula passes through. The others judge it. */
  private final int fixed;

  /** By what share of its rise it misses the first of those, or would to judge by a later one. */
  private final double misfit;

  EndFit(Anchors anchors, Law law, boolean isRoot, LongRange known) {
    this.anchors = anchors;
    this.law = law;
    this.isRoot = isRoot;
    this.known = known;
    double[] d = anchors.distances();
    if (known.limit().isPresent()) {
      double gap = riseTo(known.limit().getAsDouble());
      rate = (Math.log1p(-riseAt(1) / gap) - exponent(0, d[1])) / law.of(d[1], anchors.length());
      fixed = 2;
    } else {
      rate = rateThrough(d[1], d[2], riseAt(2) / riseAt(1));
      fixed = 3;
    }
    amplitude = riseAt(1) / shape(rate, d[1]);
    misfit =
        IntStream.range(fixed, d.length)
            .mapToDouble(
                i -> Math.abs(Math.log(amplitude * shape(rate, d[i]) / riseAt(i))) / growth(d[i]))
            .max()
            .orElseThrow();
  }

  /** A misfit grows as a polynomial that vanishes at the fixed anchors. It is 1 at the next. */
  private double growth(double d) {
    double[] distances = anchors.distances();
    double growth = 1;
    for (int anchor = 1; anchor < fixed; anchor++) {
      growth *= Math.abs((d - distances[anchor]) / (distances[fixed] - distances[anchor]));
    }
    return growth;
  }

  /** NaN if there is none. With a given power, a larger rate would turn V back. */
  private double rateThrough(double near, double far, double ratio) {
    double bound = -MOST_EXPONENT / law.of(far, anchors.length());
    DoubleUnaryOperator excess = c -> Math.log(shape(c, far) / shape(c, near) / ratio);
    double highest =
        known.power().isEmpty()
            ? bound
            : known.power().getAsDouble() * Math.pow(1 + far / anchors.length(), 2);
    return excess.applyAsDouble(-bound) * excess.applyAsDouble(highest) < 0
        ? new BrentSolver(DoubleRange.EPSILON, DoubleRange.EPSILON, 0)
            .findRoot(excess, -bound, highest)
        : Double.NaN;
  }

  private double exponent(double c, double d) {
    double exponent = c * law.of(d, anchors.length());
    return known.power().isEmpty()
        ? exponent
        : exponent - known.power().getAsDouble() * Law.POWER.of(d, anchors.length());
  }

  /** The rise of y, up to a factor. */
  private double shape(double c, double d) {
    double exponent = exponent(c, d);
    return c == 0 && known.power().isEmpty() ? law.of(d, anchors.length()) : Math.expm1(exponent);
  }

  private double y(double value) {
    return Math.sqrt(Math.abs(value - anchors.base()));
  }

  /** From the end's y to that of this value. */
  private double riseTo(double value) {
    double rise = anchors.trend() * (value - anchors.values()[0]);
    return isRoot ? rise / (y(value) + y(anchors.values()[0])) : rise;
  }

  private double riseAt(int anchor) {
    return riseTo(anchors.values()[anchor]);
  }

  /** NaN if the formula cannot pass through the points. */
  double misfit() {
    return misfit;
  }

  boolean falls() {
    return anchors.trend() < 0;
  }

  Law law() {
    return law;
  }

  /** Whether y's slope grows by a tenth or more over the formula's length. */
  boolean steepens() {
    return rate > 0.1;
  }

  /** Whether it is a pole so strong that a particle might fall in. */
  boolean collapses() {
    return law == Law.POLE && (isRoot ? 2 : 1) * rate > 1.5;
  }

  /** The n for which V nears its limit as {@code 1/x^n}; negative if it grows as a power. */
  double power() {
    return known
        .power()
        .orElse(law == Law.POWER ? -rate : Math.copySign(Double.POSITIVE_INFINITY, -rate));
  }

  /**
   * V at a distance past the end, raised or lowered as a misfit of the size of {@code lean} allows.
   */
  double valueAt(double d, double lean) {
    double far = Math.min(d, Double.MAX_VALUE);
    double rise = amplitude * shape(rate, far);
    if (lean != 0) {
      double room = known.limit().isPresent() ? Math.exp(exponent(rate, far)) : 1;
      rise *= Math.exp(Math.signum(lean) * anchors.trend() * room * leeway(far, Math.abs(lean)));
    }
    // A given limit is met to the last digit.
    return known.limit().isPresent()
        ? known.limit().getAsDouble() + (change(rise) - change(-amplitude))
        : anchors.values()[0] + Math.signum(lean) * anchors.rounding() + change(rise);
  }

  /** That of V, for this rise of y. */
  private double change(double rise) {
    return anchors.trend() * (isRoot ? rise * (2 * y(anchors.values()[0]) + rise) : rise);
  }

  private double leeway(double d, double share) {
    double reach =
        anchors.length() * REACH / Math.max(REACH, Math.abs(rate - known.power().orElse(0)));
    double ofRounding =
        2 * anchors.rounding() / Math.abs(anchors.values()[0] - anchors.values()[1]);
    double leeway = OVERSHOOT * (share + ofRounding) * growth(reach * Math.tanh(d / reach));
    return MOST_LEAN * Math.tanh(leeway / MOST_LEAN);
  }
}
