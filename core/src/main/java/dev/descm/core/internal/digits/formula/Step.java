package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.formula.evaluate.PowerSeries;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * One step of {@code psi'' = (V - E) psi}, by a power series in s from 0 to 1, in fixed point. With
 * x a function of s, the equation is {@code psi'' = drift psi' + weight (V - E) psi}.
 *
 * @param entry {@code dx/ds} at the start
 * @param exit the same at the end
 * @param potential the series of {@code weight V}, in multiples of {@code 2^-bits} as are the
 *     others
 * @param weightBits the further bits of the weight and of E, either of which may be large
 */
record Step(
    BigDecimal entry,
    BigDecimal exit,
    BigInteger drift,
    BigInteger[] weight,
    int weightBits,
    BigInteger[] potential,
    int bits) {
  /** So many negligible terms in a row end the series, or as many as V has if that is fewer. */
  private static final int QUIET_TERMS = 24;

  /** A generous cap: the steps are planned for less than one term to a bit. */
  private static final int MOST_TERMS_PER_BIT = 4;

  /** The terms of the solution with this value, and this derivative in s. */
  BigInteger[] series(BigInteger[] rise, BigInteger value, BigInteger slope) {
    BigInteger[] terms = new BigInteger[2 * rise.length + 64];
    terms[0] = value;
    terms[1] = slope;
    int k = 0;
    for (int quiet = 0; quiet < Math.min(QUIET_TERMS, rise.length + 3) || k < rise.length; k++) {
      if (k > MOST_TERMS_PER_BIT * bits) {
        throw IterationLimits.exceeded("a Taylor series");
      }
      terms = k + 2 < terms.length ? terms : Arrays.copyOf(terms, 2 * terms.length);
      terms[k + 2] =
          PowerSeries.convolve(rise, terms, k, 0)
              .add(drift.multiply(BigInteger.valueOf(k + 1L)).multiply(terms[k + 1]))
              .shiftRight(bits)
              .divide(BigInteger.valueOf((k + 1L) * (k + 2)));
      quiet = terms[k + 2].bitLength() > 1 ? 0 : quiet + 1;
    }
    return Arrays.copyOf(terms, k + 2);
  }

  /** The series of {@code weight (V - E)}. */
  BigInteger[] riseAbove(BigDecimal energy) {
    BigInteger level =
        energy.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(bits + weightBits))).toBigInteger();
    BigInteger[] rise = new BigInteger[Math.max(1, Math.max(weight.length, potential.length))];
    Arrays.setAll(
        rise,
        k ->
            (k < potential.length ? potential[k] : BigInteger.ZERO)
                .subtract(
                    k < weight.length
                        ? weight[k].multiply(level).shiftRight(bits + 2 * weightBits)
                        : BigInteger.ZERO));
    int length = rise.length;
    while (length > 1 && rise[length - 1].bitLength() <= 1) {
      length--;
    }
    return Arrays.copyOf(rise, length);
  }

  /** A bound on the phase that a solution gains over the step. */
  double phase(BigInteger[] rise) {
    BigInteger depth = rise[0].negate();
    for (int k = 1; k < rise.length; k++) {
      depth = depth.add(rise[k].abs());
    }
    return Math.sqrt(Math.max(0, depth.shiftRight(bits).doubleValue() + 1));
  }
}
