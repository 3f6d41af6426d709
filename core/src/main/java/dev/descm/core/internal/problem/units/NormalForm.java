package dev.descm.core.internal.problem.units;

import dev.descm.core.internal.formula.evaluate.Symbolic;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The equation {@code -(P psi')' + V psi = E W psi} for {@code chi = sqrt(P) psi}, which has no
 * first derivative: {@code chi'' = w (V/W + induced - E) chi}.
 */
public record NormalForm(Symbolic stiffness, Symbolic weight) {
  /** {@code w = W/P}. */
  public Symbolic inertia() {
    return weight.over(stiffness);
  }

  /** {@code g = P'/2P}, the rate at which the root of P grows. */
  public Symbolic drift() {
    return stiffness.logDerivative().times(Symbolic.constant(BigFraction.of(1, 2)));
  }

  /** {@code g' + g^2}. */
  public Symbolic curvature() {
    Symbolic drift = drift();
    return drift.derivative().plus(drift.times(drift));
  }

  public Symbolic induced() {
    return curvature().over(inertia());
  }
}
