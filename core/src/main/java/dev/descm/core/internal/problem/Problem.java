package dev.descm.core.internal.problem;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.problem.units.Kinetic;
import dev.descm.core.internal.problem.units.Medium;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * All that was asked: levels of {@code -(P psi')' + V psi = E W psi}, to some accuracy.
 *
 * @param unit {@code hbar^2 / 2m}, which is P in a uniform medium
 * @param first the number of the lowest level that is wanted
 * @param levels one more than that of the highest, or {@link #ALL}
 */
public record Problem(
    PotentialEnergy potential,
    BigFraction unit,
    Medium medium,
    int first,
    int levels,
    Accuracy accuracy) {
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

  /** The lowest levels, in a uniform medium. */
  public Problem(PotentialEnergy potential, BigFraction unit, int levels, Accuracy accuracy) {
    this(potential, unit, Medium.UNIFORM, 0, levels, accuracy);
  }

  public static Problem of(
      PotentialEnergy potential, Kinetic kinetic, int first, int levels, Accuracy accuracy) {
    Medium medium = kinetic.medium();
    if (medium.isUniform()) {
      potential.requireConfining();
    }
    if (potential.barrier().signum() != 0
        && (medium.stiffness() != null || medium.mass() != null)) {
      throw new InvalidInputException(
          "an angular momentum needs a constant mass; else solve for R itself, with the stiffness P x^2, the weight x^2 and the potential V x^2 + P l(l+1)");
    }
    for (FormulaShape coefficient : medium.formulas()) {
      String own = potential.shape().variable();
      Tape tape = potential.shape().tape();
      if (!List.of("x", own).contains(coefficient.variable())
          && tape != null
          && tape.varies(tape.result())) {
        throw new InvalidInputException(
            Reason.UNREADABLE_FORMULA,
            "V has the variable "
                + own
                + ", but "
                + medium.nameOf(coefficient)
                + " has "
                + coefficient.variable()
                + "; use one name, or give that one a value",
            new Suggestion(Suggestion.Kind.PARAMETER, coefficient.variable()));
      }
    }
    return new Problem(potential, kinetic.unit(), medium, first, levels, accuracy);
  }

  public static Problem toDigits(
      PotentialEnergy potential, Kinetic kinetic, int levels, Accuracy accuracy) {
    int digits = accuracy.digits();
    if (!kinetic.medium().isUniform() || potential.extent().phase() != null) {
      throw new InvalidInputException(
          "many digits need a constant mass, no weight and no phase; this problem has only the digits of doubles");
    }
    potential.requireConfining();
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

  /** For the lowest levels of another potential. */
  public Problem with(PotentialEnergy other, int count) {
    return new Problem(other, unit, medium, 0, count, accuracy);
  }

  /** Whether the equation and its ends are even about the middle of the domain. */
  public boolean isMirrored() {
    return potential.isMirrored() && medium.isMirroredOn(potential.extent());
  }

  /** Whether its levels have a parity. */
  public boolean isEven() {
    return potential.isEven() && isMirrored();
  }

  /** Whether it is {@code -unit psi'' + V psi = E psi}, with no phase. */
  public boolean isPlain() {
    return medium.isUniform() && potential.extent().phase() == null;
  }

  /** V with its centrifugal term, over any weight; NaN outside the domain. */
  public DoubleUnaryOperator effectivePotential() {
    BigFraction barrier = potential.barrier();
    double centrifugal = barrier.signum() == 0 ? 0 : unit.multiply(barrier).doubleValue();
    double left = potential.extent().left().value();
    double right = potential.extent().right().value();
    FormulaShape weight = medium.weight();
    return x ->
        x < left || x > right
            ? Double.NaN
            : (potential.valueAt(x) + (centrifugal == 0 ? 0 : centrifugal / (x * x)))
                / (weight == null ? 1 : weight.valueAt(x));
  }
}
