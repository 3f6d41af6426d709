package dev.descm.core;

import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.potential.Curve;
import org.apache.commons.numbers.fraction.BigFraction;

/** The internal forms of a problem, for the tests of other packages. */
public final class Problems {
  private Problems() {}

  /** A formula between ends such as {@code 0:inf}, where the wavefunction vanishes. */
  public static PotentialEnergy of(String formula, String ends) {
    return of(formula, ends, "dirichlet");
  }

  public static PotentialEnergy of(String formula, String ends, String boundary) {
    return Potential.parse(formula, Reference.domain(ends, boundary)).energy();
  }

  /** In the paper's units. */
  public static Curve curveOf(PotentialEnergy potential) {
    return potential.shape().curve(BigFraction.ONE, BigFraction.ZERO, potential.extent());
  }
}
