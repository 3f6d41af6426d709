package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.numbers.Dyadic;
import dev.descm.core.internal.numbers.Polynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Carries a solution of {@code psi'' = (V - E) psi} from x to x + h, by one Taylor series.
 *
 * <p>With {@code h^2 (V(x + h t) - E) = sum q(j) t^j}, its terms obey {@code (n + 1) (n + 2) b(n +
 * 2) = sum q(j) b(n - j)}. Both x and h are short binary fractions, so every q but the first is
 * short and exact. The terms are integers in a common unit, which grows with them up to the largest
 * and then stays, so that they shorten until they vanish.
 */
final class TaylorStep {
  /** How far the terms may outgrow the working precision before the unit is raised. */
  private static final int HEADROOM_BITS = 64;

  /** A division costs about as much as this many products. */
  private static final int DIVISION_COST = 4;

  /** Progress is reported seldom enough to cost nothing beside the terms. */
  private static final int TERMS_PER_REPORT = 256;

  private final Dyadic length;
  private final int bits;
  private final double expectedTerms;
  private final long mostTerms;
  private final int degree;

  /** Every q is held times this. */
  private final BigInteger denominator;

  private final Dyadic constant;

  /** The powers j whose q is not zero, from 0 up. */
  private final int[] powers;

  /** Their q, but for the first, which depends on the energy. */
  private final Factor[] factors;

  /** A solution at one point. */
  record Point(Dyadic value, Dyadic slope) {}

  /**
   * Prepares the recurrence.
   *
   * @param local V about the step's start
   * @param bits the precision, relative to the largest term
   * @param terms an estimate of how many there are
   */
  TaylorStep(Polynomial local, Dyadic length, int bits, double terms) {
    this.length = length;
    this.bits = bits;
    this.degree = local.degree();
    this.expectedTerms = terms;
    // A generous cap, far above the estimate.
    this.mostTerms = 4 * (long) terms + (long) IterationLimits.SEARCH_STEPS * degree;
    Dyadic below = Dyadic.of(local.denominator());
    boolean exact = DIVISION_COST * below.mantissa().bitLength() < bits;
    denominator = exact ? below.mantissa() : BigInteger.ONE;
    Dyadic divisor = exact ? Dyadic.ONE.scalb(below.exponent()) : below;
    Dyadic[] q = new Dyadic[degree + 1];
    Dyadic scale = length.multiply(length);
    for (int j = 0; j <= degree; j++) {
      q[j] = Dyadic.of(local.numerator(j)).multiply(scale).divide(divisor, -bits - HEADROOM_BITS);
      scale = scale.multiply(length);
    }
    constant = q[0];
    powers = IntStream.rangeClosed(0, degree).filter(j -> j == 0 || q[j].signum() != 0).toArray();
    factors = new Factor[powers.length];
    Arrays.setAll(factors, i -> new Factor(q[powers[i]]));
  }

  /** In proportion to the time that it takes. */
  double work() {
    return expectedTerms * bits;
  }

  /** The solution at the far end; its slope is left zero unless it is wanted. */
  Point advance(Point start, Dyadic energy, boolean slopeWanted, Progress progress) {
    Factor[] q = factors.clone();
    Dyadic scaled = energy.multiply(length).multiply(length).multiply(Dyadic.of(denominator));
    q[0] = new Factor(constant.subtract(scaled).floor(-bits - HEADROOM_BITS));
    Dyadic rise = start.slope().multiply(length);
    int unit = Math.max(start.value().magnitude(), rise.magnitude()) - bits;
    // A ring of the latest terms, whose length is a power of two.
    BigInteger[] terms = new BigInteger[2 * Integer.highestOneBit(degree + 2)];
    Arrays.fill(terms, BigInteger.ZERO);
    terms[0] = start.value().inUnits(unit);
    terms[1] = rise.inUnits(unit);
    BigInteger sum = terms[0].add(terms[1]);
    BigInteger weighted = terms[1];
    for (int n = 2, zeros = 0; zeros < degree + 2; n++) {
      if (n > mostTerms) {
        throw IterationLimits.exceeded("a Taylor series");
      }
      if (n % TERMS_PER_REPORT == 0) {
        progress.report(Math.min(1, n / expectedTerms));
      }
      BigInteger term = term(n, terms, q);
      terms[n & (terms.length - 1)] = term;
      zeros = term.signum() == 0 ? zeros + 1 : 0;
      sum = sum.add(term);
      weighted = slopeWanted ? weighted.add(term.multiply(BigInteger.valueOf(n))) : weighted;
      int excess = term.bitLength() - bits;
      if (excess > HEADROOM_BITS) {
        for (int i = 0; i < terms.length; i++) {
          terms[i] = terms[i].shiftRight(excess);
        }
        sum = sum.shiftRight(excess);
        weighted = weighted.shiftRight(excess);
        unit += excess;
      }
    }
    return new Point(
        new Dyadic(sum, unit),
        slopeWanted
            ? new Dyadic(weighted, unit).divide(length, unit - length.magnitude())
            : Dyadic.ZERO);
  }

  private BigInteger term(int n, BigInteger[] terms, Factor[] q) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < q.length; i++) {
      BigInteger earlier = terms[(n - 2 - powers[i]) & (terms.length - 1)];
      if (earlier.signum() != 0) {
        sum = sum.add(q[i].times(earlier));
      }
    }
    return sum.signum() == 0
        ? sum
        : sum.divide(denominator.multiply(BigInteger.valueOf(n * (n - 1L))));
  }
}
