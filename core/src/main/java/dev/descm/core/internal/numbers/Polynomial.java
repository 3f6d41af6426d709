package dev.descm.core.internal.numbers;

import static dev.descm.core.internal.numbers.Rationals.DOUBLE_BITS;
import static java.lang.Integer.numberOfLeadingZeros;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/** A polynomial with exact rational coefficients: integers over one positive denominator. */
public final class Polynomial {
  /** Generous caps, which bound the time and memory that exact arithmetic can take. */
  public static final int MAX_DEGREE = 200;

  public static final int MAX_COEFFICIENT_BITS = 16_384;

  /** Horner's rule cuts twice for each power, which is under {@code 2^9} units in all. */
  public static final int HORNER_CUT_BITS = 9;

  private static final BigInteger PRIME = BigInteger.valueOf((1L << 61) - 1);
  private static final BigInteger PROBE = BigInteger.valueOf(0x1234_5678_9ABC_DEFL);

  public static final Polynomial X = new Polynomial(new BigInteger[] {ZERO, ONE}, ONE);
  private static final Polynomial UNIT = new Polynomial(new BigInteger[] {ONE}, ONE);

  /** Lowest power first; the last is zero only in the zero polynomial. */
  private final BigInteger[] numerators;

  private final BigInteger denominator;

  private Polynomial(BigInteger[] numerators, BigInteger denominator) {
    int length = numerators.length;
    while (length > 1 && numerators[length - 1].signum() == 0) {
      length--;
    }
    this.numerators = length == numerators.length ? numerators : Arrays.copyOf(numerators, length);
    this.denominator = denominator;
  }

  public static Polynomial constant(BigFraction value) {
    BigInteger magnitude = value.getNumerator().abs();
    return new Polynomial(
        new BigInteger[] {value.signum() < 0 ? magnitude.negate() : magnitude},
        value.getDenominator().abs());
  }

  /** Exactly the decimal: 0.1 is one tenth. */
  public static Polynomial constant(BigDecimal value) {
    // Checked first, since the power of ten alone could fill the memory.
    if (Math.abs((long) value.scale()) > MAX_COEFFICIENT_BITS) {
      throw new InvalidInputException(
          "a number is out of range: the limit is " + MAX_COEFFICIENT_BITS + " bits");
    }
    BigInteger power = BigDecimal.ONE.movePointRight(Math.abs(value.scale())).toBigInteger();
    return value.scale() > 0
        ? new Polynomial(new BigInteger[] {value.unscaledValue()}, power).withinLimits()
        : new Polynomial(new BigInteger[] {value.unscaledValue().multiply(power)}, ONE)
            .withinLimits();
  }

  /** The polynomial with these coefficients, lowest power first. */
  public static Polynomial of(BigDecimal... coefficients) {
    Polynomial sum = constant(BigFraction.ZERO);
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = sum.times(X).plus(constant(coefficients[power]));
    }
    return sum;
  }

  public int degree() {
    return numerators.length - 1;
  }

  public BigFraction coefficient(int power) {
    return BigFraction.of(numerators[power], denominator);
  }

  /** The coefficient of a power, times {@link #denominator()}. */
  public BigInteger numerator(int power) {
    return numerators[power];
  }

  public BigInteger denominator() {
    return denominator;
  }

  public boolean isEven() {
    for (int power = 1; power < numerators.length; power += 2) {
      if (numerators[power].signum() != 0) {
        return false;
      }
    }
    return true;
  }

  public Polynomial plus(Polynomial other) {
    BigInteger mine = other.denominator;
    BigInteger theirs = denominator;
    if (!mine.equals(ONE) && !theirs.equals(ONE)) {
      BigInteger common = mine.gcd(theirs);
      mine = mine.divide(common);
      theirs = theirs.divide(common);
    }
    BigInteger[] sum = zeros(Math.max(numerators.length, other.numerators.length));
    for (int i = 0; i < numerators.length; i++) {
      sum[i] = numerators[i].multiply(mine);
    }
    for (int i = 0; i < other.numerators.length; i++) {
      sum[i] = sum[i].add(other.numerators[i].multiply(theirs));
    }
    return new Polynomial(sum, denominator.multiply(mine)).withinLimits();
  }

  /** The polynomial that at x equals this one at -x. */
  public Polynomial mirrored() {
    BigInteger[] mirrored = new BigInteger[numerators.length];
    Arrays.setAll(mirrored, i -> i % 2 == 0 ? numerators[i] : numerators[i].negate());
    return new Polynomial(mirrored, denominator);
  }

  public Polynomial negate() {
    BigInteger[] negated = new BigInteger[numerators.length];
    Arrays.setAll(negated, i -> numerators[i].negate());
    return new Polynomial(negated, denominator);
  }

  public Polynomial times(Polynomial other) {
    requireDegree((long) degree() + other.degree());
    BigInteger[] product = zeros(degree() + other.degree() + 1);
    for (int i = 0; i < numerators.length; i++) {
      for (int j = 0; j < other.numerators.length && numerators[i].signum() != 0; j++) {
        product[i + j] = product[i + j].add(numerators[i].multiply(other.numerators[j]));
      }
    }
    return new Polynomial(product, denominator.multiply(other.denominator)).withinLimits();
  }

  /** Divided by a positive unit, which has as many digits as the answer and so has no limit. */
  public Polynomial over(BigFraction unit) {
    Polynomial divisor = constant(unit);
    BigInteger[] scaled = new BigInteger[numerators.length];
    Arrays.setAll(scaled, i -> numerators[i].multiply(divisor.denominator));
    return new Polynomial(scaled, denominator.multiply(divisor.numerators[0]));
  }

  public Polynomial pow(int exponent) {
    requireDegree((long) degree() * exponent);
    // The sum of the coefficients' sizes bounds those of the power.
    long mostBits = (long) exponent * (bitLength() + Integer.SIZE - numberOfLeadingZeros(degree()));
    return degree() > 0 && mostBits <= MAX_COEFFICIENT_BITS
        ? powByRecurrence(exponent)
        : powBySquaring(exponent);
  }

  /**
   * J. C. P. Miller's recurrence, from {@code p q' = n p' q} for {@code q = p^n}, run down from the
   * leading coefficient. Each product has one short factor, where squaring has two long ones.
   */
  private Polynomial powByRecurrence(int exponent) {
    int top = degree() * exponent;
    BigInteger leading = numerators[degree()];
    BigInteger[] power = new BigInteger[top + 1];
    power[top] = leading.pow(exponent);
    for (int k = 1; k <= top; k++) {
      BigInteger sum = ZERO;
      for (int j = 1; j <= Math.min(k, degree()); j++) {
        BigInteger weight = BigInteger.valueOf((exponent + 1L) * j - k);
        sum = sum.add(power[top - k + j].multiply(numerators[degree() - j].multiply(weight)));
      }
      power[top - k] = sum.divide(leading.multiply(BigInteger.valueOf(k)));
    }
    return new Polynomial(power, denominator.pow(exponent));
  }

  /** Checks the size of the coefficients as they grow. */
  private Polynomial powBySquaring(int exponent) {
    Polynomial result = UNIT;
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = result.times(result);
      if ((exponent & bit) != 0) {
        result = result.times(this);
      }
    }
    return result;
  }

  /** The Chebyshev polynomial of the first kind, of this polynomial. */
  public Polynomial chebyshev(int order) {
    requireDegree((long) Math.max(1, degree()) * order);
    // Each order multiplies the coefficients by under 8 times the largest of this one.
    if (degree() == 1 && order > 0 && (long) order * (bitLength() + 3) <= MAX_COEFFICIENT_BITS) {
      return chebyshevOfLine(order);
    }
    Polynomial twice = plus(this);
    Polynomial previous = this;
    Polynomial current = UNIT;
    for (int k = 0; k < order; k++) {
      Polynomial next = twice.times(current).plus(previous.negate());
      previous = current;
      current = next;
    }
    return current;
  }

  /** For {@code (a x + b) / d}, Chebyshev's equation gives each coefficient from the two above. */
  private Polynomial chebyshevOfLine(int order) {
    BigInteger squared = numerators[1].pow(2);
    BigInteger mixed = numerators[1].multiply(numerators[0]);
    BigInteger rest = denominator.pow(2).subtract(numerators[0].pow(2));
    BigInteger[] c = zeros(order + 2);
    c[order] = numerators[1].pow(order).shiftLeft(order - 1);
    for (int k = order - 1; k >= 0; k--) {
      c[k] =
          c[k + 1]
              .multiply(mixed.multiply(BigInteger.valueOf((k + 1L) * (2L * k + 1))))
              .subtract(c[k + 2].multiply(rest.multiply(BigInteger.valueOf((k + 1L) * (k + 2L)))))
              .divide(squared.multiply(BigInteger.valueOf((long) order * order - (long) k * k)));
    }
    return new Polynomial(c, denominator.pow(order));
  }

  /** False if it surely is not even about this point: one pair of values, modulo a prime. */
  public boolean mayBeEvenAbout(BigFraction centre) {
    BigInteger p = centre.getNumerator().mod(PRIME);
    BigInteger q = centre.getDenominator().mod(PRIME);
    if (q.signum() == 0) {
      return true;
    }
    BigInteger axis = p.multiply(q.modInverse(PRIME));
    return residueAt(axis.add(PROBE)).equals(residueAt(axis.subtract(PROBE)));
  }

  private BigInteger residueAt(BigInteger x) {
    BigInteger sum = ZERO;
    for (int i = degree(); i >= 0; i--) {
      sum = sum.multiply(x).add(numerators[i]).mod(PRIME);
    }
    return sum;
  }

  /** The polynomial in u that equals this one at {@code centre + u}. */
  public Polynomial about(BigFraction centre) {
    Polynomial point = constant(centre);
    BigInteger p = point.numerators[0];
    BigInteger q = point.denominator;
    int degree = degree();
    // With x = y/q the coefficients are integers, and the shift by p needs no fractions.
    BigInteger[] shifted = new BigInteger[degree + 1];
    Arrays.setAll(shifted, i -> numerators[i].multiply(q.pow(degree - i)));
    for (int done = 0; done < degree; done++) {
      for (int i = degree - 1; i >= done; i--) {
        shifted[i] = shifted[i].add(shifted[i + 1].multiply(p));
      }
    }
    Arrays.setAll(shifted, i -> shifted[i].multiply(q.pow(i)));
    return new Polynomial(shifted, denominator.multiply(q.pow(degree)));
  }

  /** An exact value whose terms are not reduced, since a gcd would cost more than finding it. */
  public record Ratio(BigInteger numerator, BigInteger denominator) {
    public DD toDoubleDouble() {
      return Rationals.quotient(numerator, denominator);
    }
  }

  /** Exactly {@code p(x) - p(0) + constant}. */
  public Ratio riseAt(double x, BigFraction constant) {
    Polynomial point = constant(BigFraction.from(x));
    int pointShift = point.denominator.bitLength() - 1;
    BigInteger sum = ZERO;
    for (int i = degree(); i >= 1; i--) {
      sum = sum.add(numerators[i].shiftLeft(pointShift * (degree() - i)));
      sum = sum.multiply(point.numerators[0]);
    }
    return ratio(sum, -pointShift * degree(), constant);
  }

  /** The same to within {@code 2^error}, from integers no longer than that needs. */
  public Ratio riseAt(double x, BigFraction constant, int error) {
    // Here x = 2^scale * mantissa / 2^53, so that no product magnifies what was cut before it.
    int scale = Math.getExponent(x) + 1;
    BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(x, DOUBLE_BITS - scale));
    int unit = error + denominator.bitLength() - 1 - HORNER_CUT_BITS;
    BigInteger sum = ZERO;
    for (int i = degree(); i >= 1; i--) {
      sum = sum.add(numerators[i].shiftLeft(scale * i - unit));
      sum = sum.multiply(mantissa).shiftRight(DOUBLE_BITS);
    }
    return ratio(sum, unit, constant);
  }

  /** {@code 2^unit * rise / denominator + constant}. */
  private Ratio ratio(BigInteger rise, int unit, BigFraction constant) {
    BigInteger sum = rise.shiftLeft(Math.max(0, unit));
    BigInteger scale = denominator.shiftLeft(Math.max(0, -unit));
    Polynomial added = constant(constant);
    return new Ratio(
        sum.multiply(added.denominator).add(added.numerators[0].multiply(scale)),
        scale.multiply(added.denominator));
  }

  private Polynomial withinLimits() {
    if (bitLength() <= MAX_COEFFICIENT_BITS) {
      return this;
    }
    Polynomial reduced = reduced();
    if (reduced.bitLength() > MAX_COEFFICIENT_BITS) {
      throw new InvalidInputException(
          "a coefficient grows past the limit of " + MAX_COEFFICIENT_BITS + " bits");
    }
    return reduced;
  }

  private int bitLength() {
    int bits = denominator.bitLength();
    for (BigInteger numerator : numerators) {
      bits = Math.max(bits, numerator.bitLength());
    }
    return bits;
  }

  /** The same, in lowest terms. */
  public Polynomial reduced() {
    BigInteger common = Arrays.stream(numerators).reduce(denominator, BigInteger::gcd);
    BigInteger[] divided = new BigInteger[numerators.length];
    Arrays.setAll(divided, i -> numerators[i].divide(common));
    return new Polynomial(divided, denominator.divide(common));
  }

  private static void requireDegree(long degree) {
    if (degree > MAX_DEGREE) {
      throw new InvalidInputException("degree " + degree + " is above the limit of " + MAX_DEGREE);
    }
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Polynomial that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The expanded form, lowest power first, which parses back to the same polynomial. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int power = 0; power <= degree(); power++) {
      int sign = numerators[power].signum();
      if (sign == 0) {
        continue;
      }
      text.append(text.length() == 0 ? (sign < 0 ? "-" : "") : (sign < 0 ? " - " : " + "));
      String size = Notation.format(coefficient(power).abs());
      if (power == 0) {
        text.append(size);
      } else {
        text.append(size.equals("1") ? "" : size + "*").append(power == 1 ? "x" : "x^" + power);
      }
    }
    return text.length() == 0 ? "0" : text.toString();
  }
}
