package dev.descm.core.internal.sinc.paper;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.KMatrix;

/** The paper's matrix, on the sinh grid of 2N+1 points. */
public final class PaperMatrix {
  /** LAPACK needs some room below overflow. */
  private static final double LARGEST_NORM = 1e300;

  private PaperMatrix() {}

  /** Refuses an N or a count of levels that cannot be served. */
  public static void require(PolynomialPotential potential, int halfSize, int levels) {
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
  }

  public static KMatrix matrix(
      PolynomialPotential potential, int halfSize, double step, boolean folded) {
    KMatrix k = new KMatrix(SinhMap.grid(halfSize, step), potential, folded);
    if (!(k.normBound() < LARGEST_NORM)) {
      throw new InvalidInputException(
          "the step "
              + step
              + " makes K overflow at N = "
              + halfSize
              + "; choose another step, or the lambert or trace mesh");
    }
    return k;
  }
}
