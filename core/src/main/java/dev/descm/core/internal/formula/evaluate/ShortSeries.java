package dev.descm.core.internal.formula.evaluate;

import java.math.BigInteger;
import java.util.function.LongUnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.apfloat.FixedPrecisionApfloatHelper;

/**
 * The exponential and its kin by their power series. Apfloat's own are made for thousands of digits
 * and take milliseconds at any precision, which is too long for every point of a grid.
 */
final class ShortSeries extends FixedPrecisionApfloatHelper {
  /** Enough to square a result back from an argument of 1e15. */
  private static final int GUARD_DIGITS = 22;

  private static final Apfloat TWO = new Apfloat(2);
  private static final Apfloat HALF = new Apfloat("0.5");

  /** An argument is halved to about {@code 2^-8}, so that each term gains over two digits. */
  private static final int SMALL_BITS = 8;

  ShortSeries(int digits) {
    super(digits + GUARD_DIGITS);
  }

  @Override
  public Apfloat exp(Apfloat a) {
    return a.signum() < 0 ? divide(Apfloat.ONE, exp(a.negate())) : add(expm1(a), Apfloat.ONE);
  }

  /** For an argument that is not negative. */
  private Apfloat expm1(Apfloat a) {
    int halvings = Math.max(0, Math.getExponent(a.doubleValue()) + SMALL_BITS);
    Apfloat small = divide(a, Apfloats.exact(BigInteger.ONE.shiftLeft(halvings)));
    Apfloat value = sum(small, small, k -> k + 1);
    for (int i = 0; i < halvings; i++) {
      value = multiply(value, add(value, TWO));
    }
    return value;
  }

  @Override
  public Apfloat sinh(Apfloat a) {
    Apfloat rise = expm1(abs(a));
    return copySign(multiply(HALF, add(rise, divide(rise, add(rise, Apfloat.ONE)))), a);
  }

  @Override
  public Apfloat cosh(Apfloat a) {
    Apfloat power = exp(abs(a));
    return multiply(HALF, add(power, divide(Apfloat.ONE, power)));
  }

  @Override
  public Apfloat tanh(Apfloat a) {
    Apfloat rise = expm1(multiply(TWO, abs(a)));
    return copySign(divide(rise, add(rise, TWO)), a);
  }

  @Override
  public Apfloat sin(Apfloat a) {
    return sine(a, 0);
  }

  @Override
  public Apfloat cos(Apfloat a) {
    return sine(a, 1);
  }

  private Apfloat sine(Apfloat a, int quarterTurns) {
    Apfloat quarter = multiply(HALF, pi());
    Apint whole = add(divide(a, quarter), HALF).floor();
    Apfloat rest = subtract(a, multiply(whole, quarter));
    int quadrant = (whole.toBigInteger().intValue() + quarterTurns) & 3;
    int odd = 1 - quadrant % 2;
    Apfloat value =
        sum(
            odd == 1 ? rest : Apfloat.ONE,
            multiply(rest, rest).negate(),
            k -> (2 * k + odd - 1) * (2 * k + odd));
    return quadrant < 2 ? value : value.negate();
  }

  @Override
  public Apfloat pow(Apfloat a, Apfloat b) {
    return a.signum() == 0
        ? super.pow(a, b)
        : b.compareTo(HALF) == 0 ? sqrt(a) : exp(multiply(b, log(a)));
  }

  /** A series in which term k is the one before, times {@code ratio / divisor(k)}. */
  private Apfloat sum(Apfloat first, Apfloat ratio, LongUnaryOperator divisor) {
    Apfloat sum = first;
    Apfloat term = first;
    for (long k = 1; term.signum() != 0 && term.scale() > first.scale() - precision(); k++) {
      term = divide(multiply(term, ratio), new Apint(divisor.applyAsLong(k)));
      sum = add(sum, term);
    }
    return sum;
  }
}
