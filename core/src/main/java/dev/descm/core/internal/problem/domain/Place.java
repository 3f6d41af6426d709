package dev.descm.core.internal.problem.domain;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/** A point of the x axis: as two doubles that add up to it, and to any number of digits. */
public record Place(double x, double remainder, IntFunction<BigDecimal> digits) {

  /** A solve in doubles probes a singular point from 1e-78 away, and wants 40 digits of that. */
  private static final int USUAL_DIGITS = 120;

  public static Place of(double x) {
    return new Place(x, 0, digits -> new BigDecimal(x));
  }

  /** It keeps the digits that a solve in doubles may ask for. */
  public static Place of(IntFunction<BigDecimal> digits) {
    BigDecimal usual = digits.apply(USUAL_DIGITS);
    double x = usual.doubleValue();
    return new Place(
        x,
        Double.isFinite(x) ? usual.subtract(new BigDecimal(x)).doubleValue() : 0,
        wanted -> wanted <= USUAL_DIGITS ? usual : digits.apply(wanted));
  }

  public static Place between(Place left, Place right) {
    DD middle = DD.ofSum(left.x, right.x).add(left.remainder + right.remainder).multiply(0.5);
    return new Place(
        middle.hi(),
        middle.lo(),
        digits ->
            left.digits
                .apply(digits)
                .add(right.digits.apply(digits))
                .divide(BigDecimal.valueOf(2)));
  }

  /** How far to the right of this the other lies. */
  public double distanceTo(Place other) {
    return (other.x - x) + (other.remainder - remainder);
  }

  public double distanceTo(double other) {
    return (other - x) - remainder;
  }
}
