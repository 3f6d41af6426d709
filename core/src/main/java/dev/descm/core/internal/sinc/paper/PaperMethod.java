package dev.descm.core.internal.sinc.paper;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.potential.Hamiltonian;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.KMatrix;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The paper's method from end to end: K on the sinh grid of 2N+1 points, and its lowest
 * eigenvalues.
 *
 * @param halfSize the paper's N
 */
public record PaperMethod(Hamiltonian hamiltonian, int halfSize, int levels) {
  /** LAPACK needs some room below overflow. */
  private static final double LARGEST_NORM = 1e300;

  /** Refuses a potential, an N or a count of levels that cannot be served. */
  public static PaperMethod of(
      @Nullable PolynomialPotential potential, BigFraction unit, int halfSize, int levels) {
    if (potential == null) {
      throw new InvalidInputException(
          Reason.NOT_A_POLYNOMIAL,
          "the paper's matrix needs a polynomial with rational coefficients on the whole line; solve other potentials to a tolerance",
          null);
    }
    if (halfSize < 1) {
      throw new InvalidInputException("N must be at least 1, not " + halfSize);
    }
    long points = 2L * halfSize + 1;
    if (levels > points) {
      throw new InvalidInputException(
          "the matrix for N = "
              + halfSize
              + " has only "
              + points
              + " levels, not "
              + levels
              + "; raise N");
    }
    double order = potential.isEven() ? halfSize + 1.0 : (double) points;
    MemoryBudget.require(order, Workspace.MATRICES_FOR_VALUES, "choose a smaller N");
    return new PaperMethod(Hamiltonian.of(potential, unit), halfSize, levels);
  }

  /** From K's even and odd blocks, if the potential is even. */
  public double[] energies(double step, Workspace workspace) {
    PolynomialPotential potential = hamiltonian.reduced();
    KMatrix k = new KMatrix(SinhMap.grid(halfSize, step), potential, potential.isEven());
    if (!(k.normBound() < LARGEST_NORM)) {
      throw new InvalidInputException(
          "the step "
              + step
              + " makes K overflow at N = "
              + halfSize
              + "; choose another step, or the lambert or trace mesh");
    }
    double unit = hamiltonian.roundedUnit().hi();
    return Arrays.stream(k.lowestLevels(levels, workspace)).map(value -> value * unit).toArray();
  }
}
