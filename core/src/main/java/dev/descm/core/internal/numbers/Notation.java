package dev.descm.core.internal.numbers;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them. */
public final class Notation {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /**
   * Matters of taste: a plain decimal may be so much longer than one with an exponent, and a
   * decimal of this length is always preferred to a ratio.
   */
  private static final int PLAIN_ALLOWANCE = 4;

  private static final int SHORT_DECIMAL = 12;

  /** As in C's {@code %g}: a message shows so many digits, and an exponent from this decade on. */
  private static final int BRIEF_DIGITS = 6;

  private Notation() {}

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

  public static int decade(double positive) {
    return (int) Math.floor(Math.log10(positive));
  }

  /** The logarithm to base 10 of a size that may be beyond doubles. */
  public static double log10(BigDecimal value) {
    int decade = decade(value);
    return decade
        + Math.log10(
            Math.abs(value.round(MathContext.DECIMAL64).scaleByPowerOfTen(-decade).doubleValue()));
  }

  /** A fraction as people write it: {@code 3}, {@code 0.25} or {@code 1/3}. */
  public static String format(BigFraction value) {
    BigInteger numerator = value.getNumerator().abs();
    BigInteger denominator = value.getDenominator().abs();
    String sign = value.signum() < 0 ? "-" : "";
    String ratio = numerator + "/" + denominator;
    BigDecimal decimal = exactQuotient(numerator, denominator);
    if (decimal == null) {
      return sign + ratio;
    }
    String plain = decimal.toPlainString();
    String scientific = scientific(decimal);
    String text = plain.length() <= scientific.length() + PLAIN_ALLOWANCE ? plain : scientific;
    return sign + (text.length() <= Math.max(SHORT_DECIMAL, ratio.length()) ? text : ratio);
  }

  /**
   * Of a fraction in lowest terms; null if its decimal recurs. {@code BigDecimal.divide} pads with
   * thousands of zeros, and strips them one division at a time.
   */
  private static @Nullable BigDecimal exactQuotient(BigInteger numerator, BigInteger denominator) {
    int twos = denominator.getLowestSetBit();
    BigInteger odd = denominator.shiftRight(twos);
    int fives = (int) Math.ceil((odd.bitLength() - 1) * Math.log(2) / Math.log(5));
    if (!odd.equals(FIVE.pow(fives))) {
      return null;
    }
    int scale = Math.max(twos, fives);
    BigInteger unscaled = numerator.multiply(FIVE.pow(scale - fives)).shiftLeft(scale - twos);
    return new BigDecimal(unscaled, scale).stripTrailingZeros();
  }

  /** Six digits, for a message. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "inf" : value < 0 ? "-inf" : "NaN";
    }
    return rounded(new BigDecimal(value, new MathContext(BRIEF_DIGITS)));
  }

  /** A decimal of few digits, with an exponent only if it is very large or small. */
  public static String rounded(BigDecimal value) {
    BigDecimal rounded = value.stripTrailingZeros();
    return Math.abs(decade(rounded)) < BRIEF_DIGITS ? rounded.toPlainString() : scientific(rounded);
  }

  /** A value to the place of its doubt's first digit, and with that doubt if it shows. */
  public static String within(double value, double doubt) {
    return doubt <= Math.abs(value) * Math.pow(10, -BRIEF_DIGITS) || !Double.isFinite(doubt)
        ? brief(value)
        : brief(toPlaceOf(value, doubt))
            + " ± "
            + rounded(new BigDecimal(doubt, new MathContext(1, RoundingMode.UP)));
  }

  /** A value without the digits that its doubt makes meaningless. */
  public static double toPlaceOf(double value, double doubt) {
    return doubt > 0 && Double.isFinite(doubt)
        ? new BigDecimal(value).setScale(-decade(doubt), RoundingMode.HALF_EVEN).doubleValue()
        : value;
  }

  private static String scientific(BigDecimal value) {
    return value.toString().replace("E+", "e").replace('E', 'e');
  }
}
