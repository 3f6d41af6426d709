package dev.descm.core;

import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;

/**
 * An oracle for many digits, which shares only the reading of the formula with the solver: one
 * plain power series about 0, between walls at -L and L, and the secant method on its determinant.
 * It is slow for deep or distant wells, and it needs a guess nearer to its level than to any other.
 */
final class PowerSeries {
  private static final int FIRST_BITS = 96;
  private static final int GUARD_BITS = 160;
  private static final int MOST_STEPS = 30;
  private static final int MOST_TERMS = 10_000_000;
  private static final int SAMPLES = 4000;

  private final PolynomialPotential potential;
  private final int level;
  private final double guess;
  private final int guessDigits;

  /** The outermost turning points. */
  private final double left;

  private final double right;

  /** Bits are counted from {@code 2^scale}, which is about the energy of a box between those. */
  private final int scale;

  /** The energy is this over {@code 2^places}. */
  private BigInteger energy;

  private int places;

  private PowerSeries(Potential potential, int level, BigDecimal guess) {
    this.potential = Objects.requireNonNull(potential.energy().onLine());
    this.level = level;
    this.guess = guess.doubleValue();
    this.guessDigits = guess.precision();
    left = turningPoint(-1);
    right = turningPoint(1);
    scale = -2 * Math.getExponent(right - left);
    places = 4 * Math.max(guess.scale(), 0) + FIRST_BITS;
    energy = guess.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(places))).toBigInteger();
  }

  /** The level nearest to the guess, found twice with different walls and precisions. */
  static BigDecimal energy(Potential potential, int level, BigDecimal guess, int digits) {
    PowerSeries series = new PowerSeries(potential, level, guess);
    int bits = (int) (digits * Math.log(10) / Math.log(2)) + GUARD_BITS;
    series.refine(bits);
    BigDecimal first = series.rounded(digits, bits);
    series.step(bits + bits / 50 + GUARD_BITS);
    if (series.rounded(digits, bits).compareTo(first) != 0) {
      throw new IllegalStateException("two power series disagree for " + potential);
    }
    return first;
  }

  private BigDecimal rounded(int digits, int bits) {
    return energy.bitLength() - places < scale - bits + GUARD_BITS
        ? BigDecimal.ZERO
        : new BigDecimal(energy)
            .divide(new BigDecimal(BigInteger.ONE.shiftLeft(places)), new MathContext(digits));
  }

  /** From half the bits, unless the guess has nearly those. */
  private void refine(int bits) {
    if (bits > Math.max(FIRST_BITS, 6 * guessDigits)) {
      refine(bits / 2 + FIRST_BITS / 3);
    }
    for (int steps = 0; !step(bits); steps++) {
      if (steps == MOST_STEPS) {
        throw new IllegalStateException("the secant method does not converge from " + guess);
      }
    }
  }

  /** One secant step. True if it moved by under half the bits, so that all are now right. */
  private boolean step(int bits) {
    int half = Math.max(0, bits / 2 - scale);
    int more = bits / 2;
    BigInteger start = energy.shiftLeft(half - places);
    BigInteger here = determinant(start, half, bits);
    BigInteger next = determinant(start.add(BigInteger.ONE), half, bits);
    BigInteger change = here.shiftLeft(more).divide(here.subtract(next));
    energy = start.shiftLeft(more).add(change);
    places = half + more;
    return change.bitLength() <= more + 2;
  }

  /** At the energy {@code numerator / 2^shift}. */
  private BigInteger determinant(BigInteger numerator, int shift, int bits) {
    double action = bits * Math.log(2) / 2 + 10;
    double wall = Math.max(-wall(-1, action), wall(1, action));
    int unit = Math.min(0, Math.getExponent(wall) - 7);
    BigInteger length = BigInteger.valueOf((long) Math.ceil(Math.scalb(wall, -unit)));
    double cancelled = largestTerm(Math.scalb(length.doubleValue(), unit)) - action;
    int precision = bits + GUARD_BITS + (int) (2 * Math.max(0, cancelled) / Math.log(2));
    Polynomial exact = potential.exact();
    int degree = exact.degree();
    // The coefficients of L^2 V(L t), and the energy's factor, are all integers over this.
    BigInteger below = exact.denominator().shiftLeft(-unit * (degree + 2));
    BigInteger[] q = new BigInteger[degree + 1];
    Arrays.setAll(
        q, j -> exact.numerator(j).multiply(length.pow(j + 2)).shiftLeft(-unit * (degree - j)));
    BigInteger scaled =
        numerator.multiply(length.pow(2)).multiply(exact.denominator()).shiftLeft(-unit * degree);
    if (exact.isEven()) {
      return atWalls(level % 2, q, scaled, shift, below, precision)[1];
    }
    BigInteger[] even = atWalls(0, q, scaled, shift, below, precision);
    BigInteger[] odd = atWalls(1, q, scaled, shift, below, precision);
    return even[0].multiply(odd[1]).subtract(even[1].multiply(odd[0]));
  }

  /** The solution that starts as {@code t^first}, at t = -1 and 1. */
  private static BigInteger[] atWalls(
      int first, BigInteger[] q, BigInteger energy, int shift, BigInteger below, int precision) {
    BigInteger[] latest = new BigInteger[q.length + 2];
    Arrays.fill(latest, BigInteger.ZERO);
    latest[first] = BigInteger.ONE.shiftLeft(precision);
    BigInteger[] byParity = {latest[0], latest[1]};
    for (int n = 2, zeros = 0; zeros < latest.length; n++) {
      if (n == MOST_TERMS) {
        throw new IllegalStateException("the power series does not end");
      }
      BigInteger sum = latest[(n - 2) % latest.length].multiply(energy).shiftRight(shift).negate();
      for (int j = 0; j < q.length; j++) {
        sum = sum.add(latest[Math.floorMod(n - 2 - j, latest.length)].multiply(q[j]));
      }
      BigInteger term = sum.divide(below.multiply(BigInteger.valueOf(n * (n - 1L))));
      latest[n % latest.length] = term;
      byParity[n % 2] = byParity[n % 2].add(term);
      zeros = term.signum() == 0 ? zeros + 1 : 0;
    }
    return new BigInteger[] {byParity[0].subtract(byParity[1]), byParity[0].add(byParity[1])};
  }

  /** Scans in from Fujiwara's bound on the roots. */
  private double turningPoint(int side) {
    int degree = potential.degree();
    double bound = 0;
    for (int j = 0; j < degree; j++) {
      double ratio = size(j) / size(degree);
      bound = Math.max(bound, 2 * Math.pow(ratio, 1.0 / (degree - j)));
    }
    for (int i = SAMPLES; i >= -SAMPLES; i--) {
      if (potential.at(side * bound * i / SAMPLES) < guess) {
        return side * bound * (i + 1) / SAMPLES;
      }
    }
    throw new IllegalStateException("no well was found below " + guess);
  }

  private double wall(int side, double action) {
    double x = side < 0 ? left : right;
    double sum = 0;
    for (int i = 0; sum < action && i < MOST_TERMS; i++) {
      double step = Math.max(x - left, right - x) / SAMPLES;
      sum += step * Math.sqrt(Math.max(0, potential.at(x) - guess));
      x += side * step;
    }
    return x;
  }

  /** A bound on its logarithm: the action of {@code V - E} with every coefficient made positive. */
  private double largestTerm(double wall) {
    double sum = 0;
    for (int i = 1; i <= SAMPLES; i++) {
      double value = 0;
      for (int j = potential.degree(); j >= 0; j--) {
        value = value * wall * i / SAMPLES + size(j);
      }
      sum += Math.sqrt(value) * wall / SAMPLES;
    }
    return sum;
  }

  private double size(int power) {
    return Math.abs(potential.coefficient(power) - (power == 0 ? guess : 0));
  }
}
