package dev.descm.core.internal.formula.evaluate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/** A truncated power series, whose coefficients are integers times one power of ten. Immutable. */
public final class PowerSeries {
  static final PowerSeries ZERO = new PowerSeries(new BigInteger[0], 0);
  static final PowerSeries ONE = new PowerSeries(new BigInteger[] {BigInteger.ONE}, 0);

  private static final double DIGITS_PER_BIT = Math.log10(2);

  /** An arbitrary few digits past the size, within which nothing is rounded or dropped. */
  private static final int SLACK_DIGITS = 5;

  /** The last is not zero. */
  private final BigInteger[] terms;

  private final long exponent;

  /** How many terms and digits a result keeps. */
  record Size(int terms, int digits) {
    int bits() {
      return (int) (digits / DIGITS_PER_BIT);
    }
  }

  private PowerSeries(BigInteger[] terms, long exponent) {
    int length = terms.length;
    while (length > 0 && terms[length - 1].signum() == 0) {
      length--;
    }
    this.terms = Arrays.copyOf(terms, length);
    this.exponent = exponent;
  }

  static PowerSeries of(BigDecimal... terms) {
    int scale = Arrays.stream(terms).mapToInt(BigDecimal::scale).max().orElse(0);
    return new PowerSeries(
        Arrays.stream(terms)
            .map(term -> term.setScale(scale).unscaledValue())
            .toArray(BigInteger[]::new),
        -scale);
  }

  static PowerSeries of(Apfloat value, int digits) {
    if (value.signum() == 0) {
      return ZERO;
    }
    return new PowerSeries(
        new BigInteger[] {
          ApfloatMath.scale(value, digits - value.scale()).truncate().toBigInteger()
        },
        value.scale() - digits);
  }

  public int length() {
    return terms.length;
  }

  Apfloat constantTerm(int digits) {
    return terms.length == 0
        ? Apfloat.ZERO
        : ApfloatMath.scale(Apfloats.toDigits(terms[0], digits), exponent);
  }

  /** Roughly the logarithm to base 10 of the largest coefficient from this order on. */
  public double decadeFrom(int order) {
    int bits = 0;
    for (int k = order; k < terms.length; k++) {
      bits = Math.max(bits, terms[k].bitLength());
    }
    return order >= terms.length ? Double.NEGATIVE_INFINITY : exponent + bits * DIGITS_PER_BIT;
  }

  /** The sign in the middle of a step, which holds even if a break lies at its start. */
  int signAtHalf() {
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger term : terms) {
      sum = sum.shiftLeft(1).add(term);
    }
    return sum.signum();
  }

  double[] toDoubles() {
    return Arrays.stream(terms)
        .mapToDouble(term -> Double.parseDouble(term + "e" + exponent))
        .toArray();
  }

  /** The coefficients as multiples of {@code 2^-bits}. */
  public BigInteger[] fixed(int bits) {
    if (decadeFrom(0) < -bits) {
      return new BigInteger[0];
    }
    BigInteger[] shifted =
        Arrays.stream(terms).map(term -> term.shiftLeft(bits)).toArray(BigInteger[]::new);
    return new PowerSeries(shifted, exponent).withExponent(0).terms;
  }

  private PowerSeries withExponent(long wanted) {
    BigInteger power = BigInteger.TEN.pow(Math.toIntExact(Math.abs(wanted - exponent)));
    BigInteger[] scaled = new BigInteger[terms.length];
    Arrays.setAll(
        scaled, k -> wanted > exponent ? terms[k].divide(power) : terms[k].multiply(power));
    // A series that has outgrown its first terms must not pass for zero when it is multiplied.
    if (scaled.length > 0 && scaled[0].signum() == 0) {
      scaled[0] = BigInteger.valueOf(terms[0].signum());
    }
    return new PowerSeries(scaled, wanted);
  }

  private PowerSeries rounded(Size size) {
    return decadeFrom(0) - exponent > size.digits + SLACK_DIGITS
        ? withExponent((long) decadeFrom(0) - size.digits)
        : this;
  }

  PowerSeries plus(PowerSeries other, Size size) {
    double lead = decadeFrom(0) - other.decadeFrom(0);
    if (!(Math.abs(lead) < size.digits + SLACK_DIGITS)) {
      return lead > 0 ? this : other;
    }
    long common =
        Math.max(
            Math.min(exponent, other.exponent),
            (long) Math.max(decadeFrom(0), other.decadeFrom(0)) - size.digits);
    BigInteger[] a = withExponent(common).terms;
    BigInteger[] b = other.withExponent(common).terms;
    BigInteger[] sum = new BigInteger[Math.max(a.length, b.length)];
    Arrays.setAll(sum, k -> k >= a.length ? b[k] : k >= b.length ? a[k] : a[k].add(b[k]));
    return new PowerSeries(sum, common);
  }

  PowerSeries negate() {
    return new PowerSeries(
        Arrays.stream(terms).map(BigInteger::negate).toArray(BigInteger[]::new), exponent);
  }

  PowerSeries times(PowerSeries other, Size size) {
    if (terms.length == 0 || other.terms.length == 0) {
      return ZERO;
    }
    BigInteger[] product =
        new BigInteger[Math.min(size.terms, terms.length + other.terms.length - 1)];
    Arrays.setAll(product, k -> convolve(terms, other.terms, k, 0));
    return new PowerSeries(product, exponent + other.exponent).rounded(size);
  }

  /** The sum of {@code a[j] b[k-j]}, for j from {@code first} on. */
  public static BigInteger convolve(BigInteger[] a, BigInteger[] b, int k, int first) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = Math.max(first, k - b.length + 1); j <= k && j < a.length; j++) {
      sum = sum.add(a[j].multiply(b[k - j]));
    }
    return sum;
  }

  /** Null if the constant term is zero. */
  @Nullable PowerSeries reciprocal(Size size) {
    if (terms.length == 0 || terms[0].signum() == 0) {
      return null;
    }
    int shift = size.digits + (int) (terms[0].bitLength() * DIGITS_PER_BIT);
    BigInteger[] result = new BigInteger[terms.length == 1 ? 1 : size.terms];
    result[0] = BigInteger.TEN.pow(shift).divide(terms[0]);
    for (int k = 1; k < result.length; k++) {
      result[k] = convolve(terms, result, k, 1).divide(terms[0]).negate();
    }
    return new PowerSeries(result, -exponent - shift).rounded(size);
  }

  PowerSeries derivative() {
    BigInteger[] result = new BigInteger[Math.max(0, terms.length - 1)];
    Arrays.setAll(result, k -> terms[k + 1].multiply(BigInteger.valueOf(k + 1L)));
    return new PowerSeries(result, exponent);
  }

  /** The one that vanishes at 0. */
  PowerSeries integral(Size size) {
    PowerSeries wide = terms.length == 0 ? this : withExponent((long) decadeFrom(0) - size.digits);
    BigInteger[] result = new BigInteger[Math.min(size.terms, wide.terms.length + 1)];
    Arrays.setAll(
        result, k -> k == 0 ? BigInteger.ZERO : wide.terms[k - 1].divide(BigInteger.valueOf(k)));
    return new PowerSeries(result, wide.exponent);
  }

  /** The f with {@code f' = this' f}, from its value at 0. */
  PowerSeries exp(PowerSeries start, Size size) {
    BigInteger[] rate = derivative().fixed(size.bits());
    BigInteger[] result = new BigInteger[rate.length == 0 ? 1 : size.terms];
    result[0] = start.terms[0];
    for (int k = 1; k < result.length; k++) {
      result[k] = integrated(rate, result, k, size);
    }
    return new PowerSeries(result, start.exponent).rounded(size);
  }

  /** The f with {@code f' = this' g} and {@code g' = -this' f}, from the values of both at 0. */
  PowerSeries wave(PowerSeries start, PowerSeries partnerStart, Size size) {
    BigInteger[] rate = derivative().fixed(size.bits());
    BigInteger[] own = new BigInteger[rate.length == 0 ? 1 : size.terms];
    BigInteger[] partner = new BigInteger[own.length];
    own[0] = start.withExponent(-size.digits).first();
    partner[0] = partnerStart.withExponent(-size.digits).first();
    for (int k = 1; k < own.length; k++) {
      own[k] = integrated(rate, partner, k, size);
      partner[k] = integrated(rate, own, k, size).negate();
    }
    return new PowerSeries(own, -size.digits).rounded(size);
  }

  private BigInteger first() {
    return terms.length == 0 ? BigInteger.ZERO : terms[0];
  }

  private static BigInteger integrated(BigInteger[] rate, BigInteger[] factor, int k, Size size) {
    return convolve(rate, factor, k - 1, 0).shiftRight(size.bits()).divide(BigInteger.valueOf(k));
  }

  /** The constant term, which is 0 below {@code 10^-limit}; null above {@code 10^limit}. */
  public @Nullable BigDecimal constantWithin(int limit) {
    return decadeFrom(0) > limit
        ? null
        : decadeFrom(0) < -limit
            ? BigDecimal.ZERO
            : new BigDecimal(first(), Math.toIntExact(-exponent));
  }
}
