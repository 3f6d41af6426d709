package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.numbers.Rationals;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * {@code -c psi'' + V psi}, held as c times a problem in the paper's units.
 *
 * @param reduced V divided by c
 * @param unit c, which is {@code hbar^2 / 2m}
 */
public record Hamiltonian(PolynomialPotential reduced, BigFraction unit) {
  public static Hamiltonian of(PolynomialPotential potential, BigFraction unit) {
    if (unit.equals(BigFraction.ONE)) {
      return new Hamiltonian(potential, unit);
    }
    Polynomial reduced = potential.exact().over(unit);
    return new Hamiltonian(PolynomialPotential.of(reduced), unit);
  }

  public DD roundedUnit() {
    return Rationals.toDoubleDouble(unit);
  }
}
