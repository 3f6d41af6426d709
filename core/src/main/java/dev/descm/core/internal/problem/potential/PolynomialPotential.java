package dev.descm.core.internal.problem.potential;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.domain.Extent;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A confining polynomial, evaluated to within a few units in the last place however much its terms
 * cancel.
 *
 * <p>Horner's rule runs beside a bound on its error. When the bound is too large the compensated
 * rule of Graillat, Langlois and Louvet takes over, and when that is not enough, long integers.
 */
public final class PolynomialPotential implements PotentialFunction {
  /** A value so many times its constant's low part loses less than an ulp by adding that last. */
  private static final double CLEAR_OF_LOW_PART = 4;

  /** Below this the low part of a coefficient would underflow. */
  private static final double SMALLEST_COEFFICIENT = 1e-290;

  private final Polynomial exact;
  private final double[] high;
  private final double[] low;
  private final double hornerError;
  private final boolean fitsDoubles;
  private final boolean even;

  private PolynomialPotential(Polynomial exact) {
    this.exact = exact;
    int degree = exact.degree();
    high = new double[degree + 1];
    low = new double[degree + 1];
    boolean fits = true;
    for (int power = 0; power <= degree; power++) {
      if (exact.numerator(power).signum() != 0) {
        DD coefficient = Rationals.quotient(exact.numerator(power), exact.denominator());
        high[power] = coefficient.hi();
        low[power] = coefficient.lo();
        fits &=
            coefficient.isFinite() && (power == 0 || Math.abs(high[power]) > SMALLEST_COEFFICIENT);
      }
    }
    fitsDoubles = fits;
    hornerError = (degree + 1) * DoubleRange.EPSILON;
    even = exact.isEven();
  }

  /** Refuses a polynomial that has no bound states, or whose scale no double can hold. */
  public static PolynomialPotential of(Polynomial polynomial) {
    int degree = polynomial.degree();
    if (!confines(polynomial)) {
      throw notConfining(polynomial);
    }
    PolynomialPotential potential = new PolynomialPotential(polynomial);
    if (!(potential.high[degree] > SMALLEST_COEFFICIENT
        && Double.isFinite(potential.high[degree]))) {
      throw new InvalidInputException(
          "the leading coefficient lies outside the range of doubles (1e-290 to 1e308); choose other units");
    }
    return potential;
  }

  public static boolean confines(Polynomial polynomial) {
    int degree = polynomial.degree();
    return degree > 0 && degree % 2 == 0 && polynomial.numerator(degree).signum() > 0;
  }

  public static InvalidInputException notConfining(Polynomial polynomial) {
    int degree = polynomial.degree();
    return degree == 0
        ? notConfining(Reason.NO_BOUND_STATE, "it is constant")
        : notConfining(
            Reason.UNBOUNDED_BELOW,
            degree % 2 != 0
                ? "its highest power, x^" + degree + ", is odd"
                : "the coefficient of its highest power, x^" + degree + ", is negative");
  }

  private static InvalidInputException notConfining(Reason reason, String cause) {
    return new InvalidInputException(
        reason,
        "the potential does not confine: "
            + cause
            + "; it must rise to +infinity on both sides, or have its domain ended",
        Extent.OTHER_ENDS);
  }

  /** The same potential, seen from {@code centre}. */
  public PolynomialPotential about(BigFraction centre) {
    return new PolynomialPotential(exact.about(centre));
  }

  /** The same potential, with x running the other way. */
  public PolynomialPotential mirrored() {
    return new PolynomialPotential(exact.mirrored());
  }

  public Polynomial exact() {
    return exact;
  }

  public int degree() {
    return high.length - 1;
  }

  /** Whether every coefficient is within the range of doubles. */
  public boolean fitsDoubles() {
    return fitsDoubles;
  }

  public boolean isEven() {
    return even;
  }

  /** The double nearest to the coefficient of a power. */
  public double coefficient(int power) {
    return high[power];
  }

  public DD valueAtZero() {
    return DD.ofSum(high[0], low[0]);
  }

  @Override
  public double at(double x) {
    if (!Double.isFinite(x)) {
      return x * x;
    }
    if (fitsDoubles) {
      double value = riseAt(x, high[0], 0) + low[0];
      // Adding the low part afterwards spoils a value that cancels down to its size.
      if (Math.abs(value) >= CLEAR_OF_LOW_PART * Math.abs(low[0])) {
        return value;
      }
    }
    return exact.riseAt(x, exact.coefficient(0)).toDoubleDouble().hi();
  }

  /** {@code V(x) - V(0) + constant}, within {@code slack} plus a unit in its last place. */
  public double riseAt(double x, double constant, double slack) {
    return riseAt(x, constant, slack, DoubleRange.EPSILON);
  }

  /** {@code V(x) - V(0) + constant}, within {@code slack} plus the relative error given. */
  public double riseAt(double x, double constant, double slack, double relativeError) {
    if (fitsDoubles) {
      double size = Math.abs(x);
      double value = 0;
      double terms = 0;
      for (int power = high.length - 1; power > 0; power--) {
        value = value * x + high[power];
        terms = terms * size + Math.abs(high[power]);
      }
      value = value * x + constant;
      double error = hornerError * terms * size;
      if (error <= slack + relativeError * Math.abs(value) && error < Double.POSITIVE_INFINITY) {
        return value;
      }
      value = compensatedRise(x, constant);
      if (hornerError * error <= slack + relativeError * Math.abs(value)) {
        return value;
      }
    }
    BigFraction added = BigFraction.from(constant);
    Polynomial.Ratio rise =
        slack > Double.MIN_NORMAL && Double.isFinite(x)
            ? exact.riseAt(x, added, Math.getExponent(slack))
            : exact.riseAt(x, added);
    return rise.toDoubleDouble().hi();
  }

  private double compensatedRise(double x, double constant) {
    double value = high[high.length - 1];
    double correction = low[low.length - 1];
    for (int power = high.length - 2; power >= 0; power--) {
      double product = value * x;
      double productError = DD.ofProduct(value, x).lo();
      double term = power > 0 ? high[power] : constant;
      value = product + term;
      double termPart = value - product;
      double sumError = (product - (value - termPart)) + (term - termPart);
      correction = correction * x + (productError + sumError + (power > 0 ? low[power] : 0));
    }
    return value + correction;
  }

  /** A bound on the error of plain Horner evaluation of {@code V(x) - V(0)}. */
  public double hornerErrorAt(double x) {
    double terms = 0;
    for (int power = high.length - 1; power > 0; power--) {
      terms = (terms + Math.abs(high[power])) * Math.abs(x);
    }
    return hornerError * terms;
  }
}
