package dev.descm.core.internal.problem;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.problem.units.Kinetic;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * All that was asked: levels of {@code -unit psi'' + V psi = E psi}, to some accuracy.
 *
 * @param unit {@code hbar^2 / 2m}
 * @param levels how many of the lowest, or {@link #ALL}
 */
public record Problem(PotentialEnergy potential, BigFraction unit, int levels, Accuracy accuracy) {
  /** Stands for every bound state. */
  public static final int ALL = -1;

  /** Each of these takes seconds to minutes. A formula's functions cost far more than a product. */
  private static final int MOST_POLYNOMIAL_DIGITS = 10_000;

  private static final int MOST_FORMULA_DIGITS = 300;

  /** An irrational unit needs these further digits, to follow a pair or a small energy. */
  private static final int UNIT_DIGITS = 200;

  /**
   * How well the levels are wanted.
   *
   * @param tolerance of the solve in doubles, from which one to many digits starts too
   * @param isBinding false if it is only the default, which a table need not meet
   * @param digits 0 for doubles
   */
  public record Accuracy(double tolerance, boolean isBinding, int digits) {}

  public static Problem toDigits(
      PotentialEnergy potential, Kinetic kinetic, int levels, Accuracy accuracy) {
    int digits = accuracy.digits();
    if (digits < 1 || digits > mostDigits(potential)) {
      throw new InvalidInputException(
          "the number of digits must be from 1 to "
              + mostDigits(potential)
              + (potential.onLine() != null ? "" : " for this potential")
              + ", not "
              + digits);
    }
    return new Problem(potential, kinetic.toDigits(digits + UNIT_DIGITS), levels, accuracy);
  }

  public static int mostDigits(PotentialEnergy potential) {
    return potential.onLine() != null ? MOST_POLYNOMIAL_DIGITS : MOST_FORMULA_DIGITS;
  }

  public Problem with(PotentialEnergy other, int count) {
    return new Problem(other, unit, count, accuracy);
  }

  /** V with its centrifugal term; NaN outside the domain. */
  public DoubleUnaryOperator effectivePotential() {
    BigFraction barrier = potential.barrier();
    double centrifugal = barrier.signum() == 0 ? 0 : unit.multiply(barrier).doubleValue();
    double left = potential.extent().left().value();
    double right = potential.extent().right().value();
    return x ->
        x < left || x > right
            ? Double.NaN
            : potential.valueAt(x) + (centrifugal == 0 ? 0 : centrifugal / (x * x));
  }
}
