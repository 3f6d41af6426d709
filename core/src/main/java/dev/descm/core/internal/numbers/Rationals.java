package dev.descm.core.internal.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/** Conversions between exact fractions and floating point. */
public final class Rationals {
  /** By value. BigFraction's own compareTo, in Commons Numbers 1.2, reverses negative values. */
  public static final Comparator<BigFraction> ORDER = (a, b) -> a.subtract(b).signum();

  static final int DOUBLE_BITS = 53;

  private Rationals() {}

  public static BigFraction exact(BigDecimal value) {
    return BigFraction.of(10).pow(-value.scale()).multiply(value.unscaledValue());
  }

  public static DD toDoubleDouble(BigFraction value) {
    return quotient(value.getNumerator(), value.getDenominator());
  }

  /** The quotient to about 104 bits; its high part is infinite if it overflows. */
  public static DD quotient(BigInteger numerator, BigInteger denominator) {
    if (numerator.bitLength() <= DOUBLE_BITS && denominator.bitLength() <= DOUBLE_BITS) {
      return DD.fromQuotient((double) numerator.longValue(), (double) denominator.longValue());
    }
    // The quotient gets the bits of two doubles, and a few to spare.
    int shift = 2 * DOUBLE_BITS + 4 - numerator.bitLength() + denominator.bitLength();
    BigInteger scaled =
        shift >= 0
            ? numerator.shiftLeft(shift).divide(denominator)
            : numerator.divide(denominator.shiftLeft(-shift));
    int tailBits = Math.max(0, scaled.bitLength() - DOUBLE_BITS + 1);
    BigInteger head = scaled.shiftRight(tailBits).shiftLeft(tailBits);
    return DD.ofSum(head.doubleValue(), scaled.subtract(head).doubleValue()).scalb(-shift);
  }
}
