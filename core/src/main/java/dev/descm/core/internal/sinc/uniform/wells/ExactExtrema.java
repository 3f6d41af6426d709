package dev.descm.core.internal.sinc.uniform.wells;

import static dev.descm.core.internal.numbers.Polynomial.HORNER_CUT_BITS;
import static java.math.BigInteger.ONE;

import dev.descm.core.internal.numbers.Polynomial;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The minima and maxima of a polynomial in exact arithmetic, for potentials that doubles cannot
 * survey.
 *
 * <p>The derivative is bisected in Bernstein form. An interval is done when its coefficients share
 * a sign, or when V changes across it by far less than the {@code 1 / width^2} that a wavefunction
 * could notice. The second rule also ends the search at a multiple root. Where the derivative is
 * nearly a straight line, its one root is bisected by values alone, which cost far less.
 */
final class ExactExtrema {
  /** A change in V of a millionth of {@code 1 / width^2} cannot matter to the plan of a grid. */
  private static final int NEGLIGIBLE_BITS = -20;

  /** A coefficient keeps this many bits below those that are negligible. */
  private static final int KEPT_BITS = 32;

  /**
   * Coefficients stay exact until they could lose this many, so that short ones find exact roots.
   */
  private static final int LEAST_CUT_BITS = 1024;

  /** Each cut is 8 times the last, so together they are off by 8/7 units: less than 2 bits show. */
  private static final int DOUBTFUL_BITS = 2;

  /** Slopes within this many bits of each other make a nearly straight line. */
  private static final int STRAIGHT_BITS = 8;

  /**
   * The interval from {@code index} to {@code index + 1}, in units of {@code 2^widthBits}.
   *
   * @param scaleBits the derivative is the Bernstein sum divided by at least {@code 2^scaleBits}
   * @param isCut whether the coefficients have lost their last bits
   */
  private record Interval(
      BigInteger index, int widthBits, BigInteger[] bernstein, long scaleBits, boolean isCut) {
    BigFraction start() {
      return point(index, widthBits);
    }

    BigFraction end() {
      return point(index.add(ONE), widthBits);
    }

    /** Without the bits that no wavefunction could notice, which each bisection adds. */
    Interval shortened() {
      long cut = scaleBits - 3L * widthBits + NEGLIGIBLE_BITS - KEPT_BITS;
      if (!isCut && cut < LEAST_CUT_BITS) {
        return this;
      }
      BigInteger[] kept = new BigInteger[bernstein.length];
      Arrays.setAll(kept, i -> bernstein[i].shiftRight(Math.toIntExact(cut)));
      return new Interval(index, widthBits, kept, scaleBits - cut, true);
    }

    /** Zero where the cuts leave it in doubt. */
    int signOf(BigInteger value) {
      return isCut && value.bitLength() <= DOUBTFUL_BITS ? 0 : value.signum();
    }
  }

  /** The derivative has this sign between the two points. */
  private record Stretch(BigFraction start, BigFraction end, int sign) {}

  private ExactExtrema() {}

  /** Minimum, maximum, ..., minimum, from left to right. */
  static List<BigFraction> of(Polynomial potential) {
    int boundBits = rootBoundBits(potential);
    Deque<Interval> pending = new ArrayDeque<>();
    pending.push(side(potential, boundBits, 1));
    if (!potential.isEven()) {
      pending.push(side(potential, boundBits, -1));
    }
    List<Stretch> stretches = new ArrayList<>();
    // Each turn ends an interval or halves it, and a short enough one is negligible.
    while (!pending.isEmpty()) {
      Interval interval = pending.pop().shortened();
      int shared = sharedSign(interval);
      if (shared != 0) {
        stretches.add(new Stretch(interval.start(), interval.end(), shared));
      } else if (!isNegligible(interval)) {
        OptionalInt bend = bendIfStraight(interval);
        if (bend.isPresent()) {
          stretches.addAll(besideRoot(potential, interval, bend.getAsInt()));
        } else {
          bisect(interval, pending);
        }
      }
    }
    if (potential.isEven()) {
      for (Stretch right : List.copyOf(stretches)) {
        stretches.add(0, new Stretch(right.end().negate(), right.start().negate(), -right.sign()));
      }
    }
    return turns(stretches, point(ONE, boundBits));
  }

  /**
   * The middle of each gap across which the sign changes. V falls to -bound and rises from bound.
   */
  private static List<BigFraction> turns(List<Stretch> stretches, BigFraction bound) {
    List<BigFraction> extrema = new ArrayList<>();
    int sign = -1;
    BigFraction signKnownUntil = bound.negate();
    for (Stretch stretch : stretches) {
      if (stretch.sign() != sign) {
        extrema.add(signKnownUntil.add(stretch.start()).divide(2));
        sign = stretch.sign();
      }
      signKnownUntil = stretch.end();
    }
    if (sign < 0) {
      extrema.add(signKnownUntil.add(bound).divide(2));
    }
    return extrema;
  }

  /**
   * The binary logarithm of a bound on {@code |V''|}, if that keeps its sign and nearly its size.
   */
  private static OptionalInt bendIfStraight(Interval interval) {
    BigInteger[] bernstein = interval.bernstein();
    int direction = bernstein[1].compareTo(bernstein[0]);
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = 1; i < bernstein.length; i++) {
      BigInteger difference = bernstein[i].subtract(bernstein[i - 1]);
      least = Math.min(least, difference.bitLength());
      most = Math.max(most, difference.bitLength());
      if (direction == 0
          || interval.signOf(difference) != direction
          || most > least + STRAIGHT_BITS) {
        return OptionalInt.empty();
      }
    }
    int degreeBits = BigInteger.valueOf(bernstein.length).bitLength();
    return OptionalInt.of(
        Math.toIntExact(most + degreeBits - interval.scaleBits() - interval.widthBits()));
  }

  /** The two sides of an interval's one root, with a negligible gap between them. */
  private static List<Stretch> besideRoot(Polynomial potential, Interval interval, int bendBits) {
    int before = interval.bernstein()[0].compareTo(interval.bernstein()[1]);
    BigInteger index = interval.index();
    int widthBits = interval.widthBits();
    // Far less than the derivative changes across the last gap.
    int error = bendBits + (NEGLIGIBLE_BITS - bendBits) / 4 - 2 * KEPT_BITS;
    while (bendBits + 4L * widthBits >= NEGLIGIBLE_BITS) {
      BigInteger middle = index.shiftLeft(1).add(ONE);
      int sign = slopeSign(potential, middle, --widthBits, error);
      if (sign == 0) {
        BigFraction root = point(middle, widthBits);
        return List.of(
            new Stretch(interval.start(), root, before),
            new Stretch(root, interval.end(), -before));
      }
      index = sign == before ? middle : middle.subtract(ONE);
    }
    // A side with no length says nothing: the root may lie just beyond it.
    return Stream.of(
            new Stretch(interval.start(), point(index, widthBits), before),
            new Stretch(point(index.add(ONE), widthBits), interval.end(), -before))
        .filter(side -> !side.start().equals(side.end()))
        .toList();
  }

  /**
   * The sign of the derivative at {@code index * 2^bits}; 0 only if it is below {@code 2^error}.
   */
  private static int slopeSign(Polynomial potential, BigInteger index, int bits, int error) {
    // The point is under 2^scale, so in these units no product magnifies what was cut before it.
    int scale = index.abs().bitLength() + bits;
    int unit = error + potential.denominator().bitLength() - 2 - HORNER_CUT_BITS;
    BigInteger sum = BigInteger.ZERO;
    for (int power = potential.degree(); power > 0; power--) {
      BigInteger term = potential.numerator(power).multiply(BigInteger.valueOf(power));
      sum =
          sum.multiply(index)
              .shiftRight(scale - bits)
              .add(term.shiftLeft(scale * (power - 1) - unit));
    }
    return sum.bitLength() <= HORNER_CUT_BITS ? 0 : sum.signum();
  }

  private static int rootBoundBits(Polynomial potential) {
    int degree = potential.degree();
    int leading = potential.numerator(degree).bitLength();
    int bits = Integer.MIN_VALUE;
    for (int power = 1; power < degree; power++) {
      if (potential.numerator(power).signum() != 0) {
        int ratio = potential.numerator(power).abs().bitLength() + 1 - leading;
        bits = Math.max(bits, -Math.floorDiv(-ratio, degree - power));
      }
    }
    return bits == Integer.MIN_VALUE ? 0 : bits + 1;
  }

  /** The derivative between 0 and {@code direction * 2^boundBits}. */
  private static Interval side(Polynomial potential, int boundBits, int direction) {
    int degree = potential.degree() - 1;
    BigInteger[] factorial = new BigInteger[degree + 1];
    factorial[0] = ONE;
    for (int i = 1; i <= degree; i++) {
      factorial[i] = factorial[i - 1].multiply(BigInteger.valueOf(i));
    }
    int commonShift = Math.max(0, -boundBits) * degree;
    BigInteger[] sums = new BigInteger[degree + 1];
    for (int power = 0; power <= degree; power++) {
      long factor = (power + 1L) * (power % 2 == 0 ? 1 : direction);
      sums[power] =
          potential
              .numerator(power + 1)
              .multiply(BigInteger.valueOf(factor))
              .multiply(factorial[power].multiply(factorial[degree - power]))
              .shiftLeft(commonShift + boundBits * power);
    }
    // Repeated partial sums apply the binomial weights that turn powers into Bernstein form.
    for (int pass = 1; pass <= degree; pass++) {
      for (int i = degree; i >= pass; i--) {
        sums[i] = sums[i].add(sums[i - 1]);
      }
    }
    BigInteger[] bernstein = new BigInteger[degree + 1];
    Arrays.setAll(bernstein, i -> sums[direction > 0 ? i : degree - i]);
    long scaleBits =
        potential.denominator().multiply(factorial[degree]).bitLength() - 1L + commonShift;
    return new Interval(
        BigInteger.valueOf(Math.min(0, direction)), boundBits, bernstein, scaleBits, false);
  }

  /** De Casteljau's algorithm, with the halvings moved into the scale. */
  private static void bisect(Interval interval, Deque<Interval> pending) {
    BigInteger[] right = interval.bernstein().clone();
    int degree = right.length - 1;
    BigInteger[] left = new BigInteger[degree + 1];
    for (int pass = 0; pass <= degree; pass++) {
      left[pass] = right[0].shiftLeft(degree - pass);
      for (int i = 0; i < degree - pass; i++) {
        right[i] = right[i].add(right[i + 1]);
      }
      right[degree - pass] = right[degree - pass].shiftLeft(degree - pass);
    }
    BigInteger index = interval.index().shiftLeft(1);
    int widthBits = interval.widthBits() - 1;
    long scaleBits = interval.scaleBits() + degree;
    pending.push(new Interval(index.add(ONE), widthBits, right, scaleBits, interval.isCut()));
    pending.push(new Interval(index, widthBits, left, scaleBits, interval.isCut()));
  }

  private static int sharedSign(Interval interval) {
    int shared = 0;
    for (BigInteger coefficient : interval.bernstein()) {
      if (coefficient.signum() * shared < 0
          || (interval.isCut() && interval.signOf(coefficient) == 0)) {
        return 0;
      }
      shared = shared != 0 ? shared : coefficient.signum();
    }
    return shared;
  }

  private static boolean isNegligible(Interval interval) {
    int largest = 0;
    for (BigInteger coefficient : interval.bernstein()) {
      largest = Math.max(largest, coefficient.bitLength());
    }
    return largest - interval.scaleBits() + 3L * interval.widthBits() < NEGLIGIBLE_BITS;
  }

  private static BigFraction point(BigInteger index, int bits) {
    return bits >= 0
        ? BigFraction.of(index.shiftLeft(bits))
        : BigFraction.of(index, ONE.shiftLeft(-bits));
  }
}
