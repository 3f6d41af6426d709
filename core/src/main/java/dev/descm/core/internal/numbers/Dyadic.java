package dev.descm.core.internal.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;

/** The number {@code mantissa * 2^exponent}. Sums and products are exact. */
public record Dyadic(BigInteger mantissa, int exponent) {
  public static final Dyadic ZERO = of(0);
  public static final Dyadic ONE = of(1);

  /** Trailing zeros would only lengthen products. */
  public Dyadic {
    int zeros = mantissa.getLowestSetBit();
    exponent = zeros < 0 ? 0 : exponent + zeros;
    mantissa = zeros < 0 ? mantissa : mantissa.shiftRight(zeros);
  }

  public static Dyadic of(long whole) {
    return new Dyadic(BigInteger.valueOf(whole), 0);
  }

  public static Dyadic of(BigInteger whole) {
    return new Dyadic(whole, 0);
  }

  /** Within {@code 2^unit} of the decimal. */
  public static Dyadic near(BigDecimal value, int unit) {
    BigDecimal plain = value.setScale(Math.max(0, value.scale()));
    return of(plain.unscaledValue()).divide(of(BigInteger.TEN.pow(plain.scale())), unit);
  }

  /** Within {@code 2^unit} of the fraction. */
  public static Dyadic near(BigFraction value, int unit) {
    return of(value.getNumerator()).divide(of(value.getDenominator()), unit);
  }

  public Dyadic add(Dyadic other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    int unit = Math.min(exponent, other.exponent);
    return new Dyadic(inUnits(unit).add(other.inUnits(unit)), unit);
  }

  public Dyadic subtract(Dyadic other) {
    return add(other.negate());
  }

  public Dyadic negate() {
    return new Dyadic(mantissa.negate(), exponent);
  }

  public Dyadic multiply(Dyadic other) {
    return new Dyadic(mantissa.multiply(other.mantissa), exponent + other.exponent);
  }

  /** The quotient, cut to a multiple of {@code 2^unit}. */
  public Dyadic divide(Dyadic divisor, int unit) {
    return new Dyadic(inUnits(unit + divisor.exponent).divide(divisor.mantissa), unit);
  }

  public Dyadic scalb(int power) {
    return new Dyadic(mantissa, exponent + power);
  }

  /** Rounded down to a multiple of {@code 2^unit}. */
  public Dyadic floor(int unit) {
    return unit <= exponent ? this : new Dyadic(inUnits(unit), unit);
  }

  /** How many times {@code 2^unit} it is, rounded down. */
  public BigInteger inUnits(int unit) {
    return signum() == 0 ? mantissa : mantissa.shiftLeft(exponent - unit);
  }

  public int signum() {
    return mantissa.signum();
  }

  /** The least n with {@code |this| < 2^n}; for zero, far below that of any other number. */
  public int magnitude() {
    return signum() == 0 ? Integer.MIN_VALUE / 4 : exponent + mantissa.abs().bitLength();
  }

  /** The natural logarithm of its size, which may be beyond doubles. */
  public double log() {
    int dropped = Math.max(0, mantissa.bitLength() - Long.SIZE);
    return Math.log(Math.abs(mantissa.shiftRight(dropped).doubleValue()))
        + (dropped + exponent) * Math.log(2);
  }

  public double doubleValue() {
    int dropped = Math.max(0, mantissa.bitLength() - Long.SIZE);
    return Math.scalb(mantissa.shiftRight(dropped).doubleValue(), dropped + exponent);
  }

  public BigFraction toFraction() {
    return exponent >= 0
        ? BigFraction.of(inUnits(0))
        : BigFraction.of(mantissa, BigInteger.ONE.shiftLeft(-exponent));
  }

  public BigDecimal toDecimal(int places) {
    int unit = Math.min(0, exponent);
    return new BigDecimal(inUnits(unit))
        .divide(new BigDecimal(BigInteger.ONE.shiftLeft(-unit)), places, RoundingMode.HALF_EVEN);
  }
}
