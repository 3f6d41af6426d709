package dev.descm.core.internal.wells;

import static java.math.BigInteger.ONE;

import dev.descm.core.internal.potential.Polynomial;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The minima and maxima of a polynomial in exact arithmetic, for potentials that doubles cannot
 * survey.
 *
 * <p>The derivative is bisected in Bernstein form. An interval is done when its coefficients share
 * a sign, or when V changes across it by far less than the {@code 1 / width^2} that a wavefunction
 * could notice. The second rule also ends the search at a multiple root.
 */
final class ExactExtrema {
  private static final int NEGLIGIBLE_BITS = -20;

  /**
   * The interval from {@code index} to {@code index + 1}, in units of {@code 2^widthBits}.
   *
   * @param scaleBits the derivative is the Bernstein sum divided by at least {@code 2^scaleBits}
   */
  private record Interval(BigInteger index, int widthBits, BigInteger[] bernstein, long scaleBits) {
    BigFraction start() {
      return point(index, widthBits);
    }

    BigFraction end() {
      return point(index.add(ONE), widthBits);
    }
  }

  private ExactExtrema() {}

  /** Minimum, maximum, ..., minimum, from left to right. */
  static List<BigFraction> of(Polynomial potential) {
    int boundBits = rootBoundBits(potential);
    Deque<Interval> pending = new ArrayDeque<>();
    pending.push(side(potential, boundBits, 1));
    pending.push(side(potential, boundBits, -1));
    List<BigFraction> extrema = new ArrayList<>();
    int sign = -1;
    BigFraction signKnownUntil = point(ONE.negate(), boundBits);
    while (!pending.isEmpty()) {
      Interval interval = pending.pop();
      int shared = sharedSign(interval.bernstein());
      if (shared != 0) {
        if (shared != sign) {
          extrema.add(signKnownUntil.add(interval.start()).divide(2));
          sign = shared;
        }
        signKnownUntil = interval.end();
      } else if (!isNegligible(interval)) {
        bisect(interval, pending);
      }
    }
    if (sign < 0) {
      extrema.add(signKnownUntil.add(point(ONE, boundBits)).divide(2));
    }
    return extrema;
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
        BigInteger.valueOf(Math.min(0, direction)), boundBits, bernstein, scaleBits);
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
    pending.push(new Interval(index.add(ONE), widthBits, right, scaleBits));
    pending.push(new Interval(index, widthBits, left, scaleBits));
  }

  private static int sharedSign(BigInteger[] coefficients) {
    int shared = 0;
    for (BigInteger coefficient : coefficients) {
      if (coefficient.signum() * shared < 0) {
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
