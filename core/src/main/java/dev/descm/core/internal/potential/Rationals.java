package dev.descm.core.internal.potential;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/** Conversions between exact fractions and floating point. */
public final class Rationals {
  /** By value. BigFraction's own compareTo, in Commons Numbers 1.2, reverses negative values. */
  public static final Comparator<BigFraction> ORDER = (a, b) -> a.subtract(b).signum();

  private static final int DOUBLE_BITS = 53;

  private Rationals() {}

  /** The decimal that a double prints as, since 0.1 in a program means one tenth. */
  public static BigDecimal asPrinted(double value, String meaning) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(meaning + " must be finite, not " + value);
    }
    return BigDecimal.valueOf(value);
  }

  /** The power of ten of a decimal's leading digit: 2 for 345, and -3 for 0.005. */
  public static int decade(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  public static DD toDoubleDouble(BigFraction value) {
    return quotient(value.getNumerator(), value.getDenominator());
  }

  /** The quotient to about 104 bits; its high part is infinite if it overflows. */
  public static DD quotient(BigInteger numerator, BigInteger denominator) {
    if (numerator.bitLength() <= DOUBLE_BITS && denominator.bitLength() <= DOUBLE_BITS) {
      return DD.fromQuotient((double) numerator.longValue(), (double) denominator.longValue());
    }
    int shift = 2 * DOUBLE_BITS + 4 - numerator.bitLength() + denominator.bitLength();
    BigInteger scaled =
        shift >= 0
            ? numerator.shiftLeft(shift).divide(denominator)
            : numerator.divide(denominator.shiftLeft(-shift));
    int tailBits = Math.max(0, scaled.bitLength() - DOUBLE_BITS + 1);
    BigInteger head = scaled.shiftRight(tailBits).shiftLeft(tailBits);
    return DD.ofSum(head.doubleValue(), scaled.subtract(head).doubleValue()).scalb(-shift);
  }

  /** A fraction as people write it: {@code 3}, {@code 0.25} or {@code 1/3}. */
  public static String format(BigFraction value) {
    BigDecimal numerator = new BigDecimal(value.getNumerator().abs());
    BigDecimal denominator = new BigDecimal(value.getDenominator().abs());
    String sign = value.signum() < 0 ? "-" : "";
    String ratio = numerator + "/" + denominator;
    try {
      BigDecimal decimal = numerator.divide(denominator).stripTrailingZeros();
      String plain = decimal.toPlainString();
      String scientific = decimal.toString().replace("E+", "e").replace('E', 'e');
      String text = plain.length() <= scientific.length() + 4 ? plain : scientific;
      return sign + (text.length() <= Math.max(12, ratio.length()) ? text : ratio);
    } catch (ArithmeticException recurring) {
      return sign + ratio;
    }
  }
}
