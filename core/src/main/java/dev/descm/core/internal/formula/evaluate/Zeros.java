package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.internal.numbers.DoubleRange;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds where a tape's pivots vanish, which is wherever it can jump, bend or be singular. Intervals
 * are halved as bit patterns, so that a search takes 64 steps at any scale.
 */
public final class Zeros {
  /** Enough for some thirty full descents. Past that, the caller must narrow the interval. */
  private static final int MOST_ENCLOSURES = 2000;

  /** A generous cap, since each step multiplies the digits by 1.6. */
  private static final int MOST_SECANT_STEPS = 40;

  /** A pivot that rounds to zero over more than this share of the interval marks no one point. */
  private static final double WIDEST_BLUR = 1e-5;

  /**
   * A blur is always followed to so many first steps, since a few roundings can make it so wide.
   */
  private static final int LEAST_BLUR_STEPS = 64;

  /**
   * The least first step, as an arbitrary share of the interval. At 0 an ulp would be far too
   * small.
   */
  private static final double LEAST_STEP = 1e-30;

  /** Steps out of a blur grow by these round factors: slowly where they bracket a zero. */
  private static final int BRACKET_GROWTH = 4;

  private static final int BLUR_GROWTH = 16;

  /** After a wide blur the search skips this share of the interval, so that it cannot crawl. */
  private static final double SKIPPED_SHARE = 1.0 / 8;

  /** A zero is refined in this generous margin of digits, and its residuals in twice that. */
  private static final int GUARD_DIGITS = 10;

  private final Tape tape;
  private final IntervalArithmetic intervals;
  private final RoundedArithmetic rounded;
  private int enclosuresLeft;

  /**
   * A zero of a pivot, which lies in {@code [from, to]}.
   *
   * @param crosses whether the pivot changes sign, rather than touches zero
   */
  public record Zero(int pivot, double from, double to, boolean crosses) {}

  /** A search is not complete if it ran out of steps, so that only a narrower interval can tell. */
  public record Search(Optional<Zero> found, boolean isComplete) {}

  public Zeros(Tape tape) {
    this.tape = tape;
    this.intervals = new IntervalArithmetic(tape);
    this.rounded = new RoundedArithmetic(tape);
  }

  public boolean anyAt(double x) {
    double blur = DoubleRange.blur(x);
    intervals.enclose(x - blur, x + blur);
    rounded.at(x, Math.ulp(x));
    return Arrays.stream(tape.pivots)
        .anyMatch(pivot -> intervals.mayVanish(pivot) || rounded.sureSign(pivot) == 0);
  }

  /**
   * How far from x, in this direction, rounding leaves a pivot's sign open; at least {@code least}.
   */
  public double blurAt(double x, int direction, double least) {
    for (double step = least; step < DoubleRange.FARTHEST; step *= BLUR_GROWTH) {
      rounded.at(x + direction * step, Math.ulp(x));
      if (Arrays.stream(tape.pivots).allMatch(pivot -> rounded.sureSign(pivot) != 0)) {
        return step;
      }
    }
    return least;
  }

  /** Seeks a zero in the interval, other than at an end that is left out. */
  public Search first(double from, double to, boolean withFrom, boolean withTo) {
    enclosuresLeft = MOST_ENCLOSURES;
    for (int pivot : tape.pivots) {
      for (double start = from; start < to && enclosuresLeft > 0; ) {
        double found = leftmost(pivot, start, to);
        if (Double.isNaN(found)) {
          break;
        }
        double before = sureBeyond(pivot, found, -1, to - from);
        int signBefore = rounded.sureSign(pivot);
        double after = sureBeyond(pivot, Math.nextUp(found), 1, to - from);
        boolean sharp = signBefore != 0 && rounded.sureSign(pivot) != 0;
        if (sharp && (withFrom || before > from) && (withTo || after < to)) {
          return new Search(Optional.of(innermost(pivot, before, after)), true);
        }
        start = sharp ? after : Math.max(after, found + SKIPPED_SHARE * (to - from));
      }
    }
    return new Search(Optional.empty(), enclosuresLeft > 0);
  }

  /**
   * A pivot can change its sign by a jump of one that it is made of, as {@code mod(x, 2) - 1} does
   * at 2. Only that one can be followed to the point.
   */
  private Zero innermost(int pivot, double before, double after) {
    rounded.at(before, Math.ulp(before));
    int[] signs = Arrays.stream(tape.pivots).map(rounded::sureSign).toArray();
    rounded.at(after, Math.ulp(after));
    for (int i = 0; i < signs.length && tape.pivots[i] <= pivot; i++) {
      if (signs[i] * rounded.sureSign(tape.pivots[i]) < 0) {
        return new Zero(tape.pivots[i], before, after, true);
      }
    }
    return new Zero(pivot, before, after, false);
  }

  private double leftmost(int pivot, double from, double to) {
    if (enclosuresLeft-- <= 0) {
      return Double.NaN;
    }
    intervals.enclose(from, to, pivot);
    if (!intervals.mayVanish(pivot)) {
      return Double.NaN;
    }
    double middle =
        from < 0 && to > 0
            ? 0
            : Math.copySign(Double.longBitsToDouble((bits(from) + bits(to)) >>> 1), from + to);
    if (middle == from || middle == to) {
      return from;
    }
    double left = leftmost(pivot, from, middle);
    return Double.isNaN(left) ? leftmost(pivot, middle, to) : left;
  }

  private static long bits(double x) {
    return Double.doubleToRawLongBits(Math.abs(x));
  }

  /** Steps away until the pivot's sign is sure, or the blur is too wide. */
  private double sureBeyond(int pivot, double x, int direction, double width) {
    double step = Math.max(Math.ulp(x), LEAST_STEP * width);
    for (double widest = Math.max(LEAST_BLUR_STEPS * step, WIDEST_BLUR * width);
        ;
        step *= BRACKET_GROWTH) {
      double there = x + direction * step;
      rounded.at(there, Math.ulp(there));
      if (rounded.sureSign(pivot) != 0 || step > widest) {
        return there;
      }
    }
  }

  /** The zero to so many digits. One that only touches is taken at the shortest decimal. */
  public BigDecimal locate(Zero zero, int digits) {
    BigDecimal left = new BigDecimal(zero.from());
    BigDecimal right = new BigDecimal(zero.to());
    PreciseArithmetic precise = PreciseArithmetic.quick(tape, digits + 2 * GUARD_DIGITS);
    BigDecimal shortest = shortestBetween(left, right);
    BigDecimal residual = precise.at(shortest, zero.pivot());
    if (!zero.crosses() || residual == null || residual.signum() == 0) {
      return shortest;
    }
    MathContext context = new MathContext(digits + GUARD_DIGITS);
    BigDecimal x = shortest;
    BigDecimal previous = x.compareTo(left) == 0 ? right : left;
    BigDecimal residualBefore = precise.at(previous, zero.pivot());
    for (int step = 0;
        step < MOST_SECANT_STEPS
            && residual != null
            && residualBefore != null
            && residual.compareTo(residualBefore) != 0;
        step++) {
      BigDecimal next =
          x.subtract(
                  residual
                      .multiply(x.subtract(previous))
                      .divide(residual.subtract(residualBefore), context),
                  context)
              .max(left)
              .min(right);
      previous = x;
      residualBefore = residual;
      x = next;
      residual = precise.at(x, zero.pivot());
    }
    return x;
  }

  private static BigDecimal shortestBetween(BigDecimal left, BigDecimal right) {
    BigDecimal middle = left.add(right).divide(BigDecimal.valueOf(2));
    BigDecimal shortest = BigDecimal.ZERO;
    for (int digits = 1; shortest.compareTo(left) < 0 || shortest.compareTo(right) > 0; digits++) {
      shortest = middle.round(new MathContext(digits));
    }
    return shortest;
  }
}
